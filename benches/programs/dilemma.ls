// Enfrenta estrategias de distintas clases en el dilema del prisionero repetido, con cada vez más malentendidos.
$$RONDAS: numero = 20000;
$$ESTRATEGIAS: numero = 5;

$semilla: numero = 1980;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

clase Espejo {
    nombre: texto = "espejo";
    #ultima: booleano = verdadero;

    coopera(): booleano { devolver este.#ultima; }
    anotar($rival: booleano): vacio { este.#ultima = $rival; }
}

clase Rencoroso {
    nombre: texto = "rencoroso";
    #castigo: numero;
    #enfado: numero = 0;

    constructor($castigo: numero) { este.#castigo = $castigo; }

    coopera(): booleano { devolver este.#enfado == 0; }

    anotar($rival: booleano): vacio {
        si (este.#enfado > 0) este.#enfado--;
        siNo si (!$rival) este.#enfado = este.#castigo;
    }
}

clase Contable {
    nombre: texto = "contable";
    #saldo: numero = 0;

    coopera(): booleano { devolver este.#saldo >= 0; }

    anotar($rival: booleano): vacio {
        si ($rival) este.#saldo++;
        siNo este.#saldo -= 2;
    }
}

clase Tramposo {
    nombre: texto = "tramposo";
    #turno: numero = 0;

    coopera(): booleano { devolver este.#turno % 3 != 2; }
    anotar($rival: booleano): vacio { este.#turno++; }
}

funcion crear($tipo: numero): Objeto {
    segun ($tipo) {
        caso 0: devolver nuevo Espejo();
        caso 1: devolver nuevo Rencoroso(2);
        caso 2: devolver nuevo Rencoroso(10);
        caso 3: devolver nuevo Contable();
        pordefecto: devolver nuevo Tramposo();
    }
}

funcion duelo($uno: Objeto, $otro: Objeto, $ruido: numero): numero {
    $puntos: numero = 0;
    para ($ronda = 0; $ronda < $$RONDAS; $ronda++) {
        $mia: booleano = $uno.coopera();
        $suya: booleano = $otro.coopera();
        si (azar(100) < $ruido) $mia = !$mia;
        si (azar(100) < $ruido) $suya = !$suya;
        si ($mia && $suya) $puntos += 3;
        siNo si ($suya) $puntos += 5;
        siNo si (!$mia) $puntos += 1;
        $uno.anotar($suya);
        $otro.anotar($mia);
    }
    devolver $puntos;
}

para ($ruido = 0; $ruido <= 10; $ruido++) {
    para ($i = 0; $i < $$ESTRATEGIAS; $i++) {
        $total: numero = 0;
        para ($j = 0; $j < $$ESTRATEGIAS; $j++) $total += duelo(crear($i), crear($j), $ruido);
        imprimir("Ruido {{$ruido}}: la estrategia {{$i}} ({{crear($i).nombre}}) suma {{$total}} puntos");
    }
}
