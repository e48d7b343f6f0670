// Parte una costa en tramos cada vez menores, desviando al azar el punto medio, y mide cómo crece su longitud.

$$NIVELES: numero = 21;
$semilla: numero = 1967;

// Da un número entre -0.5 y 0.5.
funcion desvio(): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla / 2147483647 - 0.5;
}

funcion medir($x1: numero, $y1: numero, $x2: numero, $y2: numero, $nivel: numero): numero {
    $dx: numero = $x2 - $x1;
    $dy: numero = $y2 - $y1;
    si ($nivel == 0) { devolver Mate.raiz($dx * $dx + $dy * $dy); }
    $cuanto: numero = desvio() * 0.7;
    $xm: numero = ($x1 + $x2) / 2 - $dy * $cuanto;
    $ym: numero = ($y1 + $y2) / 2 + $dx * $cuanto;
    devolver medir($x1, $y1, $xm, $ym, $nivel - 1) + medir($xm, $ym, $x2, $y2, $nivel - 1);
}

para ($nivel: numero = 0; $nivel <= $$NIVELES; $nivel++) {
    $metros: numero = medir(0, 0, 90000, 0, $nivel) + medir(90000, 0, 40000, 70000, $nivel) + medir(40000, 70000, 0, 0, $nivel);
    imprimir("Con", 3 * 2 ** $nivel, "tramos la isla mide", $metros - $metros % 1, "metros");
}
