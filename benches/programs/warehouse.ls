// Un almacén sirve los pedidos de cada día y encarga al proveedor los artículos que se van acabando.
$$ARTICULOS: numero = 600;
$$MESES: numero = 72;
$$PEDIDOS: numero = 2500;

$semilla: numero = 411;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

$almacen: Objeto[] = [];
para ($i = 0; $i < $$ARTICULOS; $i++) {
    $almacen.agregar({ codigo: "A-{{$i}}", precio: 5 + azar(95), existencias: 100, minimo: 20 + azar(60), espera: 0, vendidos: 0 });
}

funcion nuevoPedido(): Objeto {
    devolver { articulo: azar($$ARTICULOS), cantidad: 1 + azar(9), socio: azar(4) == 0 };
}

funcion servir($pedido: Objeto): numero {
    $i: numero = $pedido.articulo;
    si ($almacen[$i].existencias < $pedido.cantidad) devolver 0;
    $almacen[$i].existencias -= $pedido.cantidad;
    $almacen[$i].vendidos += $pedido.cantidad;
    $importe: numero = $almacen[$i].precio * $pedido.cantidad;
    si ($pedido.socio) $importe -= $pedido.cantidad;
    devolver $importe;
}

funcion reponer(): vacio {
    para ($i = 0; $i < $almacen.longitud; $i++) {
        si ($almacen[$i].espera > 0) {
            $almacen[$i].espera--;
            si ($almacen[$i].espera == 0) $almacen[$i].existencias += 200;
        } siNo si ($almacen[$i].existencias < $almacen[$i].minimo) {
            $almacen[$i].espera = 1 + azar(3);
        }
    }
}

para ($mes = 1; $mes <= $$MESES; $mes++) {
    $ingresos: numero = 0;
    $perdidos: numero = 0;
    para ($dia = 0; $dia < 30; $dia++) {
        para ($p = 0; $p < $$PEDIDOS; $p++) {
            $importe: numero = servir(nuevoPedido());
            si ($importe == 0) $perdidos++;
            $ingresos += $importe;
        }
        reponer();
    }
    $mejor: Objeto = $almacen[0];
    para ($i = 1; $i < $almacen.longitud; $i++) {
        si ($almacen[$i].vendidos > $mejor.vendidos) $mejor = $almacen[$i];
    }
    imprimir("Mes {{$mes}}: {{$ingresos}} pesos, {{$perdidos}} pedidos perdidos; gana {{$mejor.codigo}} con {{$mejor.vendidos}}");
}
