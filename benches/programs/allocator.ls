// Reparte una memoria por el primer hueco que sirve: los huecos forman una lista enlazada y se funden con sus vecinos.

$$MEMORIA: numero = 12000;
$$PROCESOS: numero = 200;
$$TURNOS: numero = 100000;
$semilla: numero = 640;

funcion azar($tope: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $tope;
}

clase Bloque {
    inicio: numero;
    largo: numero;
    siguiente: Bloque;

    constructor($inicio: numero, $largo: numero) {
        este.inicio = $inicio;
        este.largo = $largo;
    }
}

clase Memoria {
    #huecos: Bloque;

    constructor($largo: numero) { este.#huecos = nuevo Bloque(0, $largo); }

    reservar($largo: numero): Bloque {
        $anterior: Bloque = nulo;
        $hueco: Bloque = este.#huecos;
        mientras ($hueco != nulo && $hueco.largo < $largo) {
            $anterior = $hueco;
            $hueco = $hueco.siguiente;
        }
        si ($hueco == nulo) { devolver nulo; }
        $bloque: Bloque = nuevo Bloque($hueco.inicio, $largo);
        $hueco.inicio += $largo;
        $hueco.largo -= $largo;
        si ($hueco.largo == 0) {
            si ($anterior == nulo) { este.#huecos = $hueco.siguiente; } siNo { $anterior.siguiente = $hueco.siguiente; }
        }
        devolver $bloque;
    }

    liberar($bloque: Bloque): vacio {
        $anterior: Bloque = nulo;
        $hueco: Bloque = este.#huecos;
        mientras ($hueco != nulo && $hueco.inicio < $bloque.inicio) {
            $anterior = $hueco;
            $hueco = $hueco.siguiente;
        }
        $bloque.siguiente = $hueco;
        si ($hueco != nulo && $bloque.inicio + $bloque.largo == $hueco.inicio) {
            $bloque.largo += $hueco.largo;
            $bloque.siguiente = $hueco.siguiente;
        }
        si ($anterior == nulo) {
            este.#huecos = $bloque;
        } siNo si ($anterior.inicio + $anterior.largo == $bloque.inicio) {
            $anterior.largo += $bloque.largo;
            $anterior.siguiente = $bloque.siguiente;
        } siNo {
            $anterior.siguiente = $bloque;
        }
    }

    contarHuecos(): numero {
        $cuenta: numero = 0;
        para ($hueco: Bloque = este.#huecos; $hueco != nulo; $hueco = $hueco.siguiente) { $cuenta++; }
        devolver $cuenta;
    }
}

para ($maximo: numero = 40; $maximo <= 400; $maximo += 40) {
    $memoria: Memoria = nuevo Memoria($$MEMORIA);
    $procesos: Bloque[] = [];
    para ($p: numero = 0; $p < $$PROCESOS; $p++) { $procesos.agregar(nulo); }
    $rechazos: numero = 0;
    para ($turno: numero = 0; $turno < $$TURNOS; $turno++) {
        $p: numero = azar($$PROCESOS);
        si ($procesos[$p] == nulo) {
            $procesos[$p] = $memoria.reservar(1 + azar($maximo));
            si ($procesos[$p] == nulo) { $rechazos++; }
        } siNo {
            $memoria.liberar($procesos[$p]);
            $procesos[$p] = nulo;
        }
    }
    imprimir("Pedidos de hasta {{$maximo}}: {{$rechazos}} rechazos, quedan {{$memoria.contarHuecos()}} huecos");
}
