// k-medias: reparte unos puntos entre los centros más cercanos.
$$PUNTOS: numero = 20000;
$$GRUPOS: numero = 12;

$semilla: numero = 21;

funcion azar(): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla / 2147483647;
}

funcion distancia($a: numero[], $b: numero[]): numero {
    $suma: numero = 0;
    para ($i = 0; $i < $a.longitud; $i++) $suma += ($a[$i] - $b[$i]) ** 2;
    devolver Mate.raiz($suma);
}

funcion masCercano($punto: numero[], $centros: numero[][]): numero {
    $mejor: numero = 0;
    $minima: numero = distancia($punto, $centros[0]);
    para ($g = 1; $g < $centros.longitud; $g++) {
        $d: numero = distancia($punto, $centros[$g]);
        si ($d < $minima) {
            $minima = $d;
            $mejor = $g;
        }
    }
    devolver $mejor;
}

$puntos: numero[][] = [];
para ($p = 0; $p < $$PUNTOS; $p++) $puntos.agregar([100 * azar(), 100 * azar(), 100 * azar()]);
$centros: numero[][] = [];
para ($g = 0; $g < $$GRUPOS; $g++) $centros.agregar($puntos[$g]);

para ($vuelta = 0; $vuelta < 80; $vuelta++) {
    $sumas: numero[][] = [];
    $cuantos: numero[] = [];
    para ($g = 0; $g < $$GRUPOS; $g++) {
        $sumas.agregar([0, 0, 0]);
        $cuantos.agregar(0);
    }
    para ($p = 0; $p < $$PUNTOS; $p++) {
        $grupo: numero = masCercano($puntos[$p], $centros);
        $cuantos[$grupo]++;
        para ($i = 0; $i < 3; $i++) $sumas[$grupo][$i] += $puntos[$p][$i];
    }
    para ($g = 0; $g < $$GRUPOS; $g++) {
        para ($i = 0; $i < 3; $i++) $centros[$g][$i] = $sumas[$g][$i] / $cuantos[$g];
    }
}

$error: numero = 0;
para ($p = 0; $p < $$PUNTOS; $p++) $error += distancia($puntos[$p], $centros[masCercano($puntos[$p], $centros)]);
imprimir($error - $error % 1);
