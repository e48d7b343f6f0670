// Juega al Mastermind contra cada clave posible, probando siempre la primera que encaja con las pistas.
$$COLORES: numero = 7;
$$HUECOS: numero = 4;

funcion todasLasClaves(): numero[][] {
    $claves: numero[][] = [];
    para ($n = 0; $n < $$COLORES ** $$HUECOS; $n++) {
        $clave: numero[] = [];
        $resto: numero = $n;
        para ($i = 0; $i < $$HUECOS; $i++) {
            $color: numero = $resto % $$COLORES;
            $clave.agregar($color);
            $resto = ($resto - $color) / $$COLORES;
        }
        $claves.agregar($clave);
    }
    devolver $claves;
}

funcion veces($clave: numero[], $color: numero): numero {
    $total: numero = 0;
    para ($i = 0; $i < $$HUECOS; $i++) {
        si ($clave[$i] == $color) $total++;
    }
    devolver $total;
}

funcion menor($a: numero, $b: numero): numero {
    si ($a < $b) devolver $a;
    devolver $b;
}

funcion pista($secreto: numero[], $intento: numero[]): numero {
    $negras: numero = 0;
    para ($i = 0; $i < $$HUECOS; $i++) {
        si ($secreto[$i] == $intento[$i]) $negras++;
    }
    $comunes: numero = 0;
    para ($color = 0; $color < $$COLORES; $color++) {
        $comunes += menor(veces($secreto, $color), veces($intento, $color));
    }
    devolver 10 * $negras + $comunes - $negras;
}

funcion jugar($claves: numero[][], $secreto: numero[]): numero {
    $intentos: numero[][] = [];
    $pistas: numero[] = [];
    para ($c = 0; $c < $claves.longitud; $c++) {
        $k: numero = 0;
        mientras ($k < $intentos.longitud && pista($claves[$c], $intentos[$k]) == $pistas[$k]) $k++;
        si ($k < $intentos.longitud) continuar;
        $respuesta: numero = pista($secreto, $claves[$c]);
        $intentos.agregar($claves[$c]);
        $pistas.agregar($respuesta);
        si ($respuesta == 10 * $$HUECOS) romper;
    }
    devolver $intentos.longitud;
}

$claves: numero[][] = todasLasClaves();
$partidas: numero[] = [];
para ($s = 0; $s < $claves.longitud; $s++) {
    $turnos: numero = jugar($claves, $claves[$s]);
    mientras ($partidas.longitud < $turnos) $partidas.agregar(0);
    $partidas[$turnos - 1]++;
}
para ($t = 0; $t < $partidas.longitud; $t++) imprimir("Ganadas en el turno {{$t + 1}}:", $partidas[$t]);
