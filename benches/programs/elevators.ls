// Simula el ascensor de un hotel, que sube y baja recogiendo a quienes van en su sentido, y mide cuánto tardan.
$$DIAS: numero = 190;
$$TURNOS: numero = 8000;
$$PISOS: numero = 14;
$$CUPO: numero = 8;

$semilla: numero = 1857;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

clase Huesped {
    destino: numero;
    llegada: numero;

    constructor($destino: numero, $llegada: numero) {
        este.destino = $destino;
        este.llegada = $llegada;
    }
}

clase Ascensor {
    #piso: numero = 0;
    #sentido: numero = 1;
    #dentro: Huesped[] = [];
    #rellanos: Huesped[][] = [];
    viajes: numero = 0;
    demora: numero = 0;

    constructor() {
        para ($p = 0; $p < $$PISOS; $p++) este.#rellanos.agregar([]);
    }

    llamar($piso: numero, $huesped: Huesped): vacio {
        este.#rellanos[$piso].agregar($huesped);
    }

    #dejar($ahora: numero): vacio {
        $siguen: Huesped[] = [];
        para ($i = 0; $i < este.#dentro.longitud; $i++) {
            $h: Huesped = este.#dentro[$i];
            si ($h.destino == este.#piso) {
                este.viajes++;
                este.demora += $ahora - $h.llegada;
            } siNo {
                $siguen.agregar($h);
            }
        }
        este.#dentro = $siguen;
    }

    #recoger(): vacio {
        $fila: Huesped[] = este.#rellanos[este.#piso];
        $quedan: Huesped[] = [];
        para ($i = 0; $i < $fila.longitud; $i++) {
            si (este.#dentro.longitud < $$CUPO && ($fila[$i].destino - este.#piso) * este.#sentido > 0) este.#dentro.agregar($fila[$i]);
            siNo $quedan.agregar($fila[$i]);
        }
        este.#rellanos[este.#piso] = $quedan;
    }

    mover($ahora: numero): vacio {
        este.#dejar($ahora);
        este.#recoger();
        este.#piso += este.#sentido;
        si (este.#piso == 0 || este.#piso == $$PISOS - 1) este.#sentido = -este.#sentido;
    }
}

para ($dia = 1; $dia <= $$DIAS; $dia++) {
    $ascensor: Ascensor = nuevo Ascensor();
    $afluencia: numero = 50 + azar(45);
    para ($ahora = 0; $ahora < $$TURNOS; $ahora++) {
        si (azar(100) < $afluencia) {
            $origen: numero = azar($$PISOS);
            $ascensor.llamar($origen, nuevo Huesped(($origen + 1 + azar($$PISOS - 1)) % $$PISOS, $ahora));
        }
        $ascensor.mover($ahora);
    }
    imprimir("Día {{$dia}}: {{$ascensor.viajes}} viajes, con {{$ascensor.demora}} turnos de demora en total");
}
