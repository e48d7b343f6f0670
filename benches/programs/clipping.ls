// Recorta triángulos contra los cuatro bordes de una pantalla y suma el área que queda a la vista en cada cuadro.
$$CUADROS: numero = 130;
$$TRIANGULOS: numero = 2000;

clase Punto {
    x: numero;
    y: numero;

    constructor($x: numero, $y: numero) {
        este.x = $x;
        este.y = $y;
    }

    hacia($otro: Punto, $t: numero): Punto {
        devolver nuevo Punto(este.x + ($otro.x - este.x) * $t, este.y + ($otro.y - este.y) * $t);
    }
}

clase Borde {
    #a: numero;
    #b: numero;
    #c: numero;

    constructor($a: numero, $b: numero, $c: numero) {
        este.#a = $a;
        este.#b = $b;
        este.#c = $c;
    }

    #margen($p: Punto): numero {
        devolver este.#a * $p.x + este.#b * $p.y + este.#c;
    }

    recortar($figura: Punto[]): Punto[] {
        $resto: Punto[] = [];
        para ($i = 0; $i < $figura.longitud; $i++) {
            $p: Punto = $figura[$i];
            $q: Punto = $figura[($i + 1) % $figura.longitud];
            $mp: numero = este.#margen($p);
            $mq: numero = este.#margen($q);
            si ($mp >= 0) $resto.agregar($p);
            si (($mp >= 0) != ($mq >= 0)) $resto.agregar($p.hacia($q, $mp / ($mp - $mq)));
        }
        devolver $resto;
    }
}

$semilla: numero = 1974;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion area($figura: Punto[]): numero {
    $doble: numero = 0;
    para ($i = 0; $i < $figura.longitud; $i++) {
        $q: Punto = $figura[($i + 1) % $figura.longitud];
        $doble += $figura[$i].x * $q.y - $q.x * $figura[$i].y;
    }
    si ($doble < 0) devolver -$doble / 2;
    devolver $doble / 2;
}

$bordes: Borde[] = [nuevo Borde(1, 0, 0), nuevo Borde(-1, 0, 640), nuevo Borde(0, 1, 0), nuevo Borde(0, -1, 480)];
para ($cuadro = 1; $cuadro <= $$CUADROS; $cuadro++) {
    $visible: numero = 0;
    $ocultos: numero = 0;
    $vertices: numero = 0;
    para ($n = 0; $n < $$TRIANGULOS; $n++) {
        $figura: Punto[] = [];
        para ($i = 0; $i < 3; $i++) $figura.agregar(nuevo Punto(azar(12000) / 10 - 280, azar(10000) / 10 - 260));
        para ($i = 0; $i < $bordes.longitud; $i++) $figura = $bordes[$i].recortar($figura);
        si ($figura.longitud == 0) $ocultos++;
        $vertices += $figura.longitud;
        $visible += area($figura);
    }
    imprimir("Cuadro {{$cuadro}}:", $visible - $visible % 1, "píxeles,", $vertices, "vértices,", $ocultos, "ocultos");
}
