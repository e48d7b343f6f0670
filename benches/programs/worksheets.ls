// Imprime fichas de sumas en columna para una escuela, con las soluciones al pie de cada ficha.

$$FICHAS: numero = 12000;
$$FILAS: numero = 3;
$$COLUMNAS: numero = 5;
$semilla: numero = 123;

funcion azar($tope: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $tope;
}

funcion alinear($n: numero, $ancho: numero): texto {
    $t: texto = aTxt($n);
    mientras ($t.longitud < $ancho) { $t = " " + $t; }
    devolver $t;
}

funcion ficha($numero: numero): vacio {
    $tope: numero = 10 ** (2 + $numero % 3);
    $soluciones: numero[] = [];
    imprimir("Ficha {{$numero}}: sumas con números menores que {{$tope}}");
    para ($fila: numero = 0; $fila < $$FILAS; $fila++) {
        $arriba: texto = "";
        $abajo: texto = "";
        $rayas: texto = "";
        para ($columna: numero = 0; $columna < $$COLUMNAS; $columna++) {
            $a: numero = azar($tope);
            $b: numero = azar($tope);
            $arriba += alinear($a, 10);
            $abajo += "    +" + alinear($b, 5);
            $rayas += "    ------";
            $soluciones.agregar($a + $b);
        }
        imprimir($arriba);
        imprimir($abajo);
        imprimir($rayas);
        imprimir();
    }
    imprimir("Soluciones:", $soluciones);
}

para ($n: numero = 1; $n <= $$FICHAS; $n++) { ficha($n); }
