// Echa arena sobre una mesa cuadriculada: la casilla que junta cuatro granos los pasa a sus vecinas.
$$LADO: numero = 101;
$$CUBOS: numero = 8;
$$GRANOS: numero = 1700;

$mesa: numero[][] = [];
para ($f = 0; $f < $$LADO; $f++) {
    $fila: numero[] = [];
    para ($c = 0; $c < $$LADO; $c++) $fila.agregar(0);
    $mesa.agregar($fila);
}

funcion barrer(): numero {
    $derrumbes: numero = 0;
    para ($f = 0; $f < $$LADO; $f++) {
        para ($c = 0; $c < $$LADO; $c++) {
            si ($mesa[$f][$c] >= 4) {
                $mesa[$f][$c] -= 4;
                si ($f > 0) $mesa[$f - 1][$c]++;
                si ($f < $$LADO - 1) $mesa[$f + 1][$c]++;
                si ($c > 0) $mesa[$f][$c - 1]++;
                si ($c < $$LADO - 1) $mesa[$f][$c + 1]++;
                $derrumbes++;
            }
        }
    }
    devolver $derrumbes;
}

funcion contarAlturas($tabla: numero[][]): numero[] {
    $cuenta: numero[] = [0, 0, 0, 0];
    para ($f = 0; $f < $tabla.longitud; $f++) {
        para ($c = 0; $c < $tabla[$f].longitud; $c++) $cuenta[$tabla[$f][$c]]++;
    }
    devolver $cuenta;
}

para ($cubo = 1; $cubo <= $$CUBOS; $cubo++) {
    $mesa[30 + $cubo * 17 % 41][30 + $cubo * 29 % 41] += $$GRANOS;
    $total: numero = 0;
    $derrumbes: numero = barrer();
    mientras ($derrumbes > 0) {
        $total += $derrumbes;
        $derrumbes = barrer();
    }
    imprimir("Cubo {{$cubo}}: {{$total}} derrumbes, alturas", contarAlturas($mesa));
}
