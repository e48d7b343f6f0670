// Lleva un banco de sangre: da a cada paciente la bolsa compatible que antes caduca y tira las vencidas.
$$DIAS: numero = 2555;
$$DONANTES: numero = 20;
$$PACIENTES: numero = 19;

$semilla: numero = 1901;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Grupo {
    a: booleano;
    b: booleano;
    rh: booleano;

    constructor() {
        este.a = azar(100) < 46;
        este.b = azar(100) < 13;
        este.rh = azar(100) < 82;
    }

    sirvePara($otro: Grupo): booleano {
        devolver (!este.a || $otro.a) && (!este.b || $otro.b) && (!este.rh || $otro.rh);
    }
}

clase Bolsa {
    grupo: Grupo;
    caduca: numero;

    constructor($caduca: numero) {
        este.grupo = nuevo Grupo();
        este.caduca = $caduca;
    }
}

$nevera: Bolsa[] = [];

funcion retirar($i: numero): vacio {
    $nevera[$i] = $nevera[$nevera.longitud - 1];
    $nevera.eliminarUltimo();
}

funcion buscar($paciente: Grupo): numero {
    $mejor: numero = -1;
    para ($i: numero = 0; $i < $nevera.longitud; $i++) {
        si ($nevera[$i].grupo.sirvePara($paciente) && ($mejor < 0 || $nevera[$i].caduca < $nevera[$mejor].caduca)) {
            $mejor = $i;
        }
    }
    devolver $mejor;
}

$atendidos: numero = 0;
$sinSangre: numero = 0;
$tiradas: numero = 0;
para ($dia: numero = 1; $dia <= $$DIAS; $dia++) {
    para ($n: numero = 0; $n < $$DONANTES; $n++) {
        $nevera.agregar(nuevo Bolsa($dia + 21 + azar(22)));
    }
    para ($n: numero = 0; $n < $$PACIENTES; $n++) {
        $elegida: numero = buscar(nuevo Grupo());
        si ($elegida < 0) {
            $sinSangre++;
        } siNo {
            retirar($elegida);
            $atendidos++;
        }
    }
    para ($i: numero = $nevera.longitud - 1; $i >= 0; $i--) {
        si ($nevera[$i].caduca <= $dia) {
            retirar($i);
            $tiradas++;
        }
    }
    si ($dia % 365 == 0) {
        imprimir("Día {{$dia}}: {{$atendidos}} atendidos, {{$sinSangre}} sin sangre, {{$tiradas}} bolsas tiradas y {{$nevera.longitud}} en la nevera");
    }
}
