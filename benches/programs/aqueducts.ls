// Calcula cuánta agua llega del manantial a la ciudad: busca en anchura caminos de aumento por listas enlazadas de canales.
$$REDES: numero = 27;
$$CRUCES: numero = 300;
$$CANALES: numero = 2400;

clase Canal {
    destino: Cruce;
    libre: numero;
    inverso: Canal;
    siguiente: Canal;

    constructor($destino: Cruce, $libre: numero, $siguiente: Canal) {
        este.destino = $destino;
        este.libre = $libre;
        este.siguiente = $siguiente;
    }
}

clase Cruce {
    canales: Canal;
    llegada: Canal;
    visita: numero = 0;

    unir($otro: Cruce, $capacidad: numero): vacio {
        $ida: Canal = nuevo Canal($otro, $capacidad, este.canales);
        este.canales = $ida;
        $vuelta: Canal = nuevo Canal(este, 0, $otro.canales);
        $otro.canales = $vuelta;
        $ida.inverso = $vuelta;
        $vuelta.inverso = $ida;
    }
}

$semilla: numero = 312;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion hayCamino($fuente: Cruce, $ciudad: Cruce, $vuelta: numero): booleano {
    $cola: Cruce[] = [$fuente];
    $fuente.visita = $vuelta;
    para ($i = 0; $i < $cola.longitud; $i++) {
        para ($c: Canal = $cola[$i].canales; $c != nulo; $c = $c.siguiente) {
            si ($c.libre == 0 || $c.destino.visita == $vuelta) continuar;
            $c.destino.visita = $vuelta;
            $c.destino.llegada = $c;
            si ($c.destino == $ciudad) devolver verdadero;
            $cola.agregar($c.destino);
        }
    }
    devolver falso;
}

funcion aumentar($fuente: Cruce, $ciudad: Cruce): numero {
    $caudal: numero = $ciudad.llegada.libre;
    para ($p: Cruce = $ciudad; $p != $fuente; $p = $p.llegada.inverso.destino) {
        si ($p.llegada.libre < $caudal) $caudal = $p.llegada.libre;
    }
    para ($p: Cruce = $ciudad; $p != $fuente; $p = $p.llegada.inverso.destino) {
        $p.llegada.libre -= $caudal;
        $p.llegada.inverso.libre += $caudal;
    }
    devolver $caudal;
}

para ($red = 1; $red <= $$REDES; $red++) {
    $cruces: Cruce[] = [];
    para ($i = 0; $i < $$CRUCES; $i++) $cruces.agregar(nuevo Cruce());
    para ($i = 0; $i < $$CANALES; $i++) {
        $de: numero = azar($$CRUCES);
        $a: numero = ($de + 1 + azar($$CRUCES - 1)) % $$CRUCES;
        $cruces[$de].unir($cruces[$a], 1 + azar(50));
    }
    $fuente: Cruce = nuevo Cruce();
    $ciudad: Cruce = nuevo Cruce();
    para ($i = 0; $i < 10; $i++) {
        $fuente.unir($cruces[$i], 300);
        $cruces[$$CRUCES - 1 - $i].unir($ciudad, 300);
    }
    $litros: numero = 0;
    $caminos: numero = 0;
    mientras (hayCamino($fuente, $ciudad, $caminos + 1)) {
        $litros += aumentar($fuente, $ciudad);
        $caminos++;
    }
    imprimir("Red {{$red}}: {{$litros}} litros por segundo tras {{$caminos}} caminos");
}
