// Dijkstra con un montículo: las rutas más cortas desde varias ciudades.
$$CIUDADES: numero = 20000;
$$INFINITO: numero = 1000000000;

clase Tramo {
    ciudad: numero;
    km: numero;
    constructor($ciudad: numero, $km: numero) {
        este.ciudad = $ciudad;
        este.km = $km;
    }
}

clase Monticulo {
    #datos: Tramo[] = [];

    estaVacio(): booleano {
        devolver este.#datos.longitud == 0;
    }

    meter($t: Tramo): vacio {
        este.#datos.agregar($t);
        $i: numero = este.#datos.longitud - 1;
        mientras ($i > 0) {
            $padre: numero = ($i - 1 - ($i - 1) % 2) / 2;
            si (este.#datos[$padre].km <= $t.km) romper;
            este.#datos[$i] = este.#datos[$padre];
            $i = $padre;
        }
        este.#datos[$i] = $t;
    }

    sacar(): Tramo {
        $primero: Tramo = este.#datos[0];
        $ultimo: Tramo = este.#datos.eliminarUltimo();
        $n: numero = este.#datos.longitud;
        si ($n == 0) devolver $primero;
        $i: numero = 0;
        mientras (2 * $i + 1 < $n) {
            $hijo: numero = 2 * $i + 1;
            si ($hijo + 1 < $n && este.#datos[$hijo + 1].km < este.#datos[$hijo].km) $hijo++;
            si ($ultimo.km <= este.#datos[$hijo].km) romper;
            este.#datos[$i] = este.#datos[$hijo];
            $i = $hijo;
        }
        este.#datos[$i] = $ultimo;
        devolver $primero;
    }
}

$semilla: numero = 11;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion distancias($mapa: Tramo[][], $origen: numero): numero[] {
    $mejor: numero[] = [];
    para ($i = 0; $i < $mapa.longitud; $i++) $mejor.agregar($$INFINITO);
    $mejor[$origen] = 0;
    $pendientes: Monticulo = nuevo Monticulo();
    $pendientes.meter(nuevo Tramo($origen, 0));
    mientras (!$pendientes.estaVacio()) {
        $actual: Tramo = $pendientes.sacar();
        si ($actual.km > $mejor[$actual.ciudad]) continuar;
        $salidas: Tramo[] = $mapa[$actual.ciudad];
        para ($k = 0; $k < $salidas.longitud; $k++) {
            $t: Tramo = $salidas[$k];
            $km: numero = $actual.km + $t.km;
            si ($km < $mejor[$t.ciudad]) {
                $mejor[$t.ciudad] = $km;
                $pendientes.meter(nuevo Tramo($t.ciudad, $km));
            }
        }
    }
    devolver $mejor;
}

$mapa: Tramo[][] = [];
para ($c = 0; $c < $$CIUDADES; $c++) {
    $mapa.agregar([nuevo Tramo(($c + 1) % $$CIUDADES, 500)]);
    para ($k = 0; $k < 4; $k++) $mapa[$c].agregar(nuevo Tramo(azar($$CIUDADES), 1 + azar(300)));
}

$total: numero = 0;
$mayor: numero = 0;
para ($origen = 0; $origen < 25; $origen++) {
    $d: numero[] = distancias($mapa, $origen);
    para ($c = 0; $c < $d.longitud; $c++) {
        $total += $d[$c];
        si ($d[$c] > $mayor) $mayor = $d[$c];
    }
}
imprimir($total, $mayor);
