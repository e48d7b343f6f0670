// A character beside a text, the keys of a record, and numerals of every length.
funcion cuenta($texto: texto, $buscado: texto): numero {
    $veces: numero = 0;
    para ($i = 0; $i < $texto.longitud; $i++) {
        si ($texto[$i] == $buscado) $veces++;
        si ($buscado != $texto[$i]) $veces += 10;
    }
    devolver $veces;
}
imprimir(cuenta("año", "ñ"), cuenta("año", ""), cuenta("año", "añ"), cuenta("€a€", "€"), cuenta("€a€", "€a€"[1]));

$venta: Objeto = { precio: 3, cantidad: 2 };
$copia: Objeto = $venta;
$clave: texto = "pre";
$venta[$clave + "cio"] += 1;
$venta.cantidad = 7;
para ($i = 0; $i < 12; $i++) $venta["k" + $i] = $i;
$venta.precio += 1;
imprimir($venta.precio, $venta.cantidad, $venta.k11, $venta["precio"[0]], $copia.precio, $copia.cantidad);

imprimir(aNum("007"), aNum("999999999999999"), aNum("9007199254740993"), aNum(" 12"), aNum("-4"));
imprimir(4503599627370495 % 7, 4503599627370497 % 7, 7.5 % 2, -7 % 2, 0 % 3, 7 % 2.5);
imprimir("doce letras.", "dieciséis letras", "12345678é", "é12345678");
