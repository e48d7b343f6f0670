// Polinomios como listas enlazadas de términos, de mayor a menor grado, con coeficientes módulo un primo.
$$PRIMO: numero = 10007;
$$RONDAS: numero = 100;
$semilla: numero = 3;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Termino {
    coeficiente: numero;
    grado: numero;
    siguiente: Termino;
    constructor($coeficiente: numero, $grado: numero, $siguiente: Termino) {
        este.coeficiente = $coeficiente;
        este.grado = $grado;
        este.siguiente = $siguiente;
    }
}

clase Polinomio {
    #cabeza: Termino = nuevo Termino(0, 0, nulo);    // un nodo vacío antes del primer término

    sumar($coeficiente: numero, $grado: numero): vacio {
        $antes: Termino = este.#cabeza;
        mientras ($antes.siguiente != nulo && $antes.siguiente.grado > $grado) $antes = $antes.siguiente;
        $t: Termino = $antes.siguiente;
        si ($t != nulo && $t.grado == $grado) {
            $t.coeficiente = ($t.coeficiente + $coeficiente) % $$PRIMO;
            si ($t.coeficiente == 0) $antes.siguiente = $t.siguiente;
        } siNo {
            $antes.siguiente = nuevo Termino($coeficiente, $grado, $t);
        }
    }

    por($otro: Polinomio): Polinomio {
        $producto: Polinomio = nuevo Polinomio();
        para ($a: Termino = este.#cabeza.siguiente; $a != nulo; $a = $a.siguiente) {
            para ($b: Termino = $otro.#cabeza.siguiente; $b != nulo; $b = $b.siguiente) {
                $producto.sumar($a.coeficiente * $b.coeficiente % $$PRIMO, $a.grado + $b.grado);
            }
        }
        devolver $producto;
    }

    resumen(): texto {
        $terminos: numero = 0;
        $enUno: numero = 0;
        para ($t: Termino = este.#cabeza.siguiente; $t != nulo; $t = $t.siguiente) {
            $terminos++;
            $enUno = ($enUno + $t.coeficiente) % $$PRIMO;
        }
        devolver "{{$terminos}} términos, p(1) = {{$enUno}}";
    }
}

funcion inventar(): Polinomio {
    $p: Polinomio = nuevo Polinomio();
    para ($i = 0; $i < 8; $i++) $p.sumar(1 + azar(99), azar(40));
    devolver $p;
}

para ($ronda = 1; $ronda <= $$RONDAS; $ronda++) {
    $p: Polinomio = inventar();
    para ($i = 0; $i < 7; $i++) $p = $p.por(inventar());
    imprimir("Ronda {{$ronda}}:", $p.resumen());
}
