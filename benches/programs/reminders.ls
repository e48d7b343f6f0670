// Una agenda guarda sus avisos en un montículo sesgado de nodos enlazados; cada aviso que suena se vuelve a programar.

$$AVISOS: numero = 3000;
$$SEMANAS: numero = 12;
$semilla: numero = 2359;

funcion azar($tope: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $tope;
}

clase Aviso {
    minuto: numero;
    periodo: numero;
    izquierdo: Aviso;
    derecho: Aviso;

    constructor($minuto: numero, $periodo: numero) {
        este.minuto = $minuto;
        este.periodo = $periodo;
    }
}

funcion fundir($a: Aviso, $b: Aviso): Aviso {
    si ($a == nulo) { devolver $b; }
    si ($b == nulo) { devolver $a; }
    si ($b.minuto < $a.minuto) { devolver fundir($b, $a); }
    $fundido: Aviso = fundir($a.derecho, $b);
    $a.derecho = $a.izquierdo;
    $a.izquierdo = $fundido;
    devolver $a;
}

clase Agenda {
    #raiz: Aviso;

    apuntar($minuto: numero, $periodo: numero): vacio {
        este.#raiz = fundir(este.#raiz, nuevo Aviso($minuto, $periodo));
    }

    proximo(): numero { devolver este.#raiz.minuto; }

    sacar(): Aviso {
        $primero: Aviso = este.#raiz;
        este.#raiz = fundir($primero.izquierdo, $primero.derecho);
        devolver $primero;
    }
}

$agenda: Agenda = nuevo Agenda();
para ($i: numero = 0; $i < $$AVISOS; $i++) {
    $minuto: numero = azar(1440);
    $agenda.apuntar($minuto, 60 + azar(1380));
}
para ($semana: numero = 1; $semana <= $$SEMANAS; $semana++) {
    $sonaron: numero = 0;
    $deNoche: numero = 0;
    mientras ($agenda.proximo() < $semana * 10080) {
        $aviso: Aviso = $agenda.sacar();
        $sonaron++;
        si ($aviso.minuto % 1440 < 360) { $deNoche++; }
        $agenda.apuntar($aviso.minuto + $aviso.periodo + azar(10), $aviso.periodo);
    }
    imprimir("Semana {{$semana}}: {{$sonaron}} avisos, {{$deNoche}} de madrugada");
}
