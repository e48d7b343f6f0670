// Arma circuitos de resistencias en serie y en paralelo, reparte la tensión y cuenta las que se queman.
$$LOTES: numero = 20;
$$CIRCUITOS: numero = 150;
$semilla: numero = 1827;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Tramo {
    tipo: texto;
    ohmios: numero;
    primero: Tramo;
    segundo: Tramo;

    constructor($tipo: texto, $ohmios: numero, $primero: Tramo, $segundo: Tramo) {
        este.tipo = $tipo;
        este.ohmios = $ohmios;
        este.primero = $primero;
        este.segundo = $segundo;
    }

    reducir(): numero {
        si (este.tipo != "resistencia") {
            $a: numero = este.primero.reducir();
            $b: numero = este.segundo.reducir();
            si (este.tipo == "serie") {
                este.ohmios = $a + $b;
            } siNo {
                este.ohmios = $a * $b / ($a + $b);
            }
        }
        devolver este.ohmios;
    }

    quemadas($voltios: numero): numero {
        segun (este.tipo) {
            caso "serie":
                $caida: numero = $voltios * este.primero.ohmios / este.ohmios;
                devolver este.primero.quemadas($caida) + este.segundo.quemadas($voltios - $caida);
            caso "paralelo":
                devolver este.primero.quemadas($voltios) + este.segundo.quemadas($voltios);
        }
        si ($voltios * $voltios / este.ohmios > 0.25) devolver 1;
        devolver 0;
    }
}

funcion armar($piezas: numero): Tramo {
    si ($piezas == 1) devolver nuevo Tramo("resistencia", 10 + azar(990), nulo, nulo);
    $corte: numero = 1 + azar($piezas - 1);
    $primero: Tramo = armar($corte);
    $segundo: Tramo = armar($piezas - $corte);
    si (azar(2) == 0) devolver nuevo Tramo("serie", 0, $primero, $segundo);
    devolver nuevo Tramo("paralelo", 0, $primero, $segundo);
}

para ($lote: numero = 1; $lote <= $$LOTES; $lote++) {
    $suma: numero = 0;
    $perdidas: numero = 0;
    para ($c: numero = 0; $c < $$CIRCUITOS; $c++) {
        $circuito: Tramo = armar(50 + azar(150));
        $suma += $circuito.reducir();
        $perdidas += $circuito.quemadas(48) + $circuito.quemadas(230);
    }
    imprimir("Lote {{$lote}}: {{$suma - $suma % 1}} ohmios y {{$perdidas}} quemadas");
}
