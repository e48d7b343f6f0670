// El estante de una biblioteca guarda los últimos libros pedidos, en una lista doblemente enlazada.
// Cuando se llena, el que lleva más tiempo sin pedirse vuelve al depósito.
$$TITULOS: numero = 5000;
$$PEDIDOS: numero = 1000000;

clase Libro {
    titulo: numero;
    anterior: Libro;
    siguiente: Libro;
    constructor($titulo: numero) {
        este.titulo = $titulo;
    }
}

clase Estante {
    #primero: Libro;
    #ultimo: Libro;
    #fichas: Libro[] = [];
    #huecos: numero;

    constructor($huecos: numero) {
        este.#huecos = $huecos;
        para ($i = 0; $i < $$TITULOS; $i++) este.#fichas.agregar(nulo);
    }

    #quitar($libro: Libro): vacio {
        si ($libro.anterior == nulo) este.#primero = $libro.siguiente;
        siNo $libro.anterior.siguiente = $libro.siguiente;
        si ($libro.siguiente == nulo) este.#ultimo = $libro.anterior;
        siNo $libro.siguiente.anterior = $libro.anterior;
        este.#huecos++;
    }

    #ponerDelante($libro: Libro): vacio {
        $libro.anterior = nulo;
        $libro.siguiente = este.#primero;
        si (este.#primero == nulo) este.#ultimo = $libro;
        siNo este.#primero.anterior = $libro;
        este.#primero = $libro;
        este.#huecos--;
    }

    // Dice si el libro ya estaba en el estante.
    pedir($titulo: numero): booleano {
        $libro: Libro = este.#fichas[$titulo];
        si ($libro != nulo) {
            este.#quitar($libro);
            este.#ponerDelante($libro);
            devolver verdadero;
        }
        si (este.#huecos == 0) {
            este.#fichas[este.#ultimo.titulo] = nulo;
            este.#quitar(este.#ultimo);
        }
        $libro = nuevo Libro($titulo);
        este.#fichas[$titulo] = $libro;
        este.#ponerDelante($libro);
        devolver falso;
    }

    masOlvidado(): numero {
        devolver este.#ultimo.titulo;
    }
}

$semilla: numero = 29;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

para ($huecos = 100; $huecos <= 3200; $huecos *= 2) {
    $estante: Estante = nuevo Estante($huecos);
    $aciertos: numero = 0;
    para ($p = 0; $p < $$PEDIDOS; $p++) {
        // Los primeros títulos se piden más.
        si ($estante.pedir(azar(1 + azar($$TITULOS)))) $aciertos++;
    }
    imprimir("Con {{$huecos}} huecos: {{$aciertos}} aciertos; el más olvidado es el", $estante.masOlvidado());
}
