// Lee las ventas de cada día de un texto separado por comas, y suma lo vendido de cada producto.
$$DIAS: numero = 365;
$$VENTAS: numero = 350;
$$PRODUCTOS: texto[] = ["arroz", "frijoles", "aceite", "tortillas", "leche", "huevos", "queso", "tomate"];

$semilla: numero = 52;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

funcion registroDelDia(): texto {
    $registro: texto = "";
    para ($i = 0; $i < $$VENTAS; $i++) {
        $producto: texto = $$PRODUCTOS[azar($$PRODUCTOS.longitud)];
        $cantidad: numero = 1 + azar(12);
        $precio: numero = 10 + azar(190);
        $registro += "{{$producto}},{{$cantidad}},{{$precio}}\n";
    }
    devolver $registro;
}

funcion partir($texto: texto, $separador: texto): texto[] {
    $partes: texto[] = [];
    $parte: texto = "";
    para ($i = 0; $i < $texto.longitud; $i++) {
        si ($texto[$i] == $separador) {
            $partes.agregar($parte);
            $parte = "";
        } siNo {
            $parte += $texto[$i];
        }
    }
    si ($parte != "") $partes.agregar($parte);
    devolver $partes;
}

funcion leerVenta($linea: texto): Objeto {
    $campos: texto[] = partir($linea, ",");
    devolver { producto: $campos[0], cantidad: aNum($campos[1]), precio: aNum($campos[2]) };
}

$resumen: Objeto[] = [];
para ($p = 0; $p < $$PRODUCTOS.longitud; $p++) $resumen.agregar({ producto: $$PRODUCTOS[$p], unidades: 0, importe: 0 });

para ($dia = 0; $dia < $$DIAS; $dia++) {
    $lineas: texto[] = partir(registroDelDia(), "\n");
    para ($i = 0; $i < $lineas.longitud; $i++) {
        $venta: Objeto = leerVenta($lineas[$i]);
        $p: numero = 0;
        mientras ($resumen[$p].producto != $venta.producto) $p++;
        $resumen[$p].unidades += $venta.cantidad;
        $resumen[$p].importe += $venta.cantidad * $venta.precio;
    }
}

para ($p = 0; $p < $resumen.longitud; $p++) {
    $fila: Objeto = $resumen[$p];
    imprimir("{{$fila.producto}}: {{$fila.unidades}} unidades, {{$fila.importe}} pesos");
}
