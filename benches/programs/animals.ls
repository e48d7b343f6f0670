// El juego de adivinar animales: baja por un árbol de preguntas de sí o no, y aprende una pregunta nueva cada vez que falla.
$$SESIONES: numero = 28;
$$PARTIDAS: numero = 20000;
$$ESPECIES: numero = 3000;
$$RASGOS: numero = 24;

$semilla: numero = 1973;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

clase Animal {
    rasgos: booleano[] = [];

    constructor() {
        para ($i = 0; $i < $$RASGOS; $i++) este.rasgos.agregar(azar(100) < 35);
    }
}

clase Nodo {
    animal: Animal;
    pregunta: numero;
    ramaSi: Nodo;
    ramaNo: Nodo;

    constructor($animal: Animal) { este.animal = $animal; }

    aprender($pensado: Animal): vacio {
        para ($i = 0; $i < $$RASGOS; $i++) {
            si ($pensado.rasgos[$i] == este.animal.rasgos[$i]) continuar;
            este.pregunta = $i;
            si ($pensado.rasgos[$i]) {
                este.ramaSi = nuevo Nodo($pensado);
                este.ramaNo = nuevo Nodo(este.animal);
            } siNo {
                este.ramaSi = nuevo Nodo(este.animal);
                este.ramaNo = nuevo Nodo($pensado);
            }
            este.animal = nulo;
            devolver;
        }
    }

    conocidos(): numero {
        si (este.animal != nulo) devolver 1;
        devolver este.ramaSi.conocidos() + este.ramaNo.conocidos();
    }
}

para ($sesion = 1; $sesion <= $$SESIONES; $sesion++) {
    $fauna: Animal[] = [];
    para ($i = 0; $i < $$ESPECIES; $i++) $fauna.agregar(nuevo Animal());
    $raiz: Nodo = nuevo Nodo($fauna[0]);
    $preguntas: numero = 0;
    $aciertos: numero = 0;
    para ($partida = 0; $partida < $$PARTIDAS; $partida++) {
        $pensado: Animal = $fauna[azar(1 + azar($$ESPECIES))];
        $nodo: Nodo = $raiz;
        mientras ($nodo.animal == nulo) {
            $preguntas++;
            si ($pensado.rasgos[$nodo.pregunta]) $nodo = $nodo.ramaSi;
            siNo $nodo = $nodo.ramaNo;
        }
        si ($nodo.animal == $pensado) $aciertos++;
        siNo $nodo.aprender($pensado);
    }
    imprimir("Sesión {{$sesion}}: {{$aciertos}} aciertos con {{$preguntas}} preguntas; conoce {{$raiz.conocidos()}} animales");
}
