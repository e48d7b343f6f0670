// Ordena pilas de tortitas sin más que voltear las de arriba con una espátula, y cuenta los volteos.
$$PILAS: numero = 300;

$semilla: numero = 1979;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Pila {
    #tortitas: numero[] = [];
    volteos: numero = 0;

    constructor($altura: numero) {
        para ($i = 0; $i < $altura; $i++) este.#tortitas.agregar(100 + azar(900));
    }

    #voltear($hasta: numero): vacio {
        $i: numero = 0;
        mientras ($i < $hasta) {
            $aux: numero = este.#tortitas[$i];
            este.#tortitas[$i] = este.#tortitas[$hasta];
            este.#tortitas[$hasta] = $aux;
            $i++;
            $hasta--;
        }
        este.volteos++;
    }

    ordenar(): vacio {
        para ($fondo = este.#tortitas.longitud - 1; $fondo > 0; $fondo--) {
            $mayor: numero = 0;
            para ($i = 1; $i <= $fondo; $i++) {
                si (este.#tortitas[$i] >= este.#tortitas[$mayor]) $mayor = $i;
            }
            si ($mayor == $fondo) continuar;
            si ($mayor > 0) este.#voltear($mayor);
            este.#voltear($fondo);
        }
    }

    estaOrdenada(): booleano {
        para ($i = 1; $i < este.#tortitas.longitud; $i++) {
            si (este.#tortitas[$i - 1] > este.#tortitas[$i]) devolver falso;
        }
        devolver verdadero;
    }
}

para ($altura = 10; $altura <= 320; $altura *= 2) {
    $total: numero = 0;
    $peor: numero = 0;
    $ordenadas: numero = 0;
    para ($p = 0; $p < $$PILAS; $p++) {
        $pila: Pila = nuevo Pila($altura);
        $pila.ordenar();
        si ($pila.estaOrdenada()) $ordenadas++;
        $total += $pila.volteos;
        si ($pila.volteos > $peor) $peor = $pila.volteos;
    }
    imprimir("{{$ordenadas}} pilas de {{$altura}} tortitas: {{$total}} volteos, {{$peor}} en la peor");
}
