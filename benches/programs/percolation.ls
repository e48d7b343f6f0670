// Abre celdas al azar en una rejilla hasta que el agua cruza de arriba abajo, uniendo los grupos vecinos.
$$LADO: numero = 100;
$$SERIES: numero = 10;
$$ENSAYOS: numero = 14;
$semilla: numero = 593;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Grupos {
    #padre: numero[];
    #peso: numero[];

    constructor($n: numero) {
        para ($i: numero = 0; $i < $n; $i++) {
            este.#padre.agregar($i);
            este.#peso.agregar(1);
        }
    }

    raiz($x: numero): numero {
        mientras (este.#padre[$x] != $x) {
            este.#padre[$x] = este.#padre[este.#padre[$x]];
            $x = este.#padre[$x];
        }
        devolver $x;
    }

    unir($a: numero, $b: numero): vacio {
        $a = este.raiz($a);
        $b = este.raiz($b);
        si ($a == $b) devolver;
        si (este.#peso[$a] < este.#peso[$b]) {
            este.#padre[$a] = $b;
            este.#peso[$b] += este.#peso[$a];
        } siNo {
            este.#padre[$b] = $a;
            este.#peso[$a] += este.#peso[$b];
        }
    }
}

funcion ensayo(): numero {
    $arriba: numero = $$LADO * $$LADO;
    $abajo: numero = $arriba + 1;
    $grupos: Grupos = nuevo Grupos($abajo + 1);
    $abierta: booleano[][] = [];
    para ($f: numero = 0; $f < $$LADO; $f++) {
        $fila: booleano[] = [];
        para ($c: numero = 0; $c < $$LADO; $c++) $fila.agregar(falso);
        $abierta.agregar($fila);
    }
    $abiertas: numero = 0;
    mientras ($grupos.raiz($arriba) != $grupos.raiz($abajo)) {
        $f: numero = azar($$LADO);
        $c: numero = azar($$LADO);
        si ($abierta[$f][$c]) continuar;
        $abierta[$f][$c] = verdadero;
        $abiertas++;
        $celda: numero = $f * $$LADO + $c;
        si ($f == 0) $grupos.unir($celda, $arriba);
        siNo si ($abierta[$f - 1][$c]) $grupos.unir($celda, $celda - $$LADO);
        si ($f == $$LADO - 1) $grupos.unir($celda, $abajo);
        siNo si ($abierta[$f + 1][$c]) $grupos.unir($celda, $celda + $$LADO);
        si ($c > 0 && $abierta[$f][$c - 1]) $grupos.unir($celda, $celda - 1);
        si ($c < $$LADO - 1 && $abierta[$f][$c + 1]) $grupos.unir($celda, $celda + 1);
    }
    devolver $abiertas;
}

para ($serie: numero = 1; $serie <= $$SERIES; $serie++) {
    $total: numero = 0;
    para ($e: numero = 0; $e < $$ENSAYOS; $e++) $total += ensayo();
    imprimir("Serie {{$serie}}: {{$total}} celdas abiertas de {{$$ENSAYOS * $$LADO * $$LADO}}");
}
