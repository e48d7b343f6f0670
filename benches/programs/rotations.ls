// Da altas y bajas de socios en un árbol AVL y cuenta las rotaciones que lo mantienen equilibrado.

$$RONDAS: numero = 10;
$$CAMBIOS: numero = 36000;
$$CARNETS: numero = 20000;
$semilla: numero = 1962;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

clase Nodo {
    clave: numero;
    altura: numero = 1;
    izq: Nodo;
    der: Nodo;
    constructor($clave: numero) { este.clave = $clave; }
}

funcion altura($n: Nodo): numero {
    si ($n == nulo) devolver 0;
    devolver $n.altura;
}

funcion medir($n: Nodo): vacio {
    $a: numero = altura($n.izq);
    $b: numero = altura($n.der);
    si ($a > $b) { $n.altura = $a + 1; } siNo { $n.altura = $b + 1; }
}

clase Arbol {
    #raiz: Nodo;
    socios: numero = 0;
    giros: numero = 0;

    #girarDerecha($n: Nodo): Nodo {
        $sube: Nodo = $n.izq;
        $n.izq = $sube.der;
        $sube.der = $n;
        medir($n);
        medir($sube);
        este.giros++;
        devolver $sube;
    }

    #girarIzquierda($n: Nodo): Nodo {
        $sube: Nodo = $n.der;
        $n.der = $sube.izq;
        $sube.izq = $n;
        medir($n);
        medir($sube);
        este.giros++;
        devolver $sube;
    }

    #equilibrar($n: Nodo): Nodo {
        medir($n);
        $sesgo: numero = altura($n.izq) - altura($n.der);
        si ($sesgo > 1) {
            si (altura($n.izq.izq) < altura($n.izq.der)) $n.izq = este.#girarIzquierda($n.izq);
            devolver este.#girarDerecha($n);
        }
        si ($sesgo < -1) {
            si (altura($n.der.der) < altura($n.der.izq)) $n.der = este.#girarDerecha($n.der);
            devolver este.#girarIzquierda($n);
        }
        devolver $n;
    }

    #poner($n: Nodo, $clave: numero): Nodo {
        si ($n == nulo) {
            este.socios++;
            devolver nuevo Nodo($clave);
        }
        si ($clave < $n.clave) $n.izq = este.#poner($n.izq, $clave);
        siNo si ($clave > $n.clave) $n.der = este.#poner($n.der, $clave);
        devolver este.#equilibrar($n);
    }

    #quitar($n: Nodo, $clave: numero): Nodo {
        si ($n == nulo) devolver nulo;
        si ($clave < $n.clave) {
            $n.izq = este.#quitar($n.izq, $clave);
        } siNo si ($clave > $n.clave) {
            $n.der = este.#quitar($n.der, $clave);
        } siNo si ($n.izq == nulo || $n.der == nulo) {
            este.socios--;
            si ($n.izq == nulo) devolver $n.der;
            devolver $n.izq;
        } siNo {
            $sucesor: Nodo = $n.der;
            mientras ($sucesor.izq != nulo) $sucesor = $sucesor.izq;
            $n.clave = $sucesor.clave;
            $n.der = este.#quitar($n.der, $n.clave);
        }
        devolver este.#equilibrar($n);
    }

    alta($clave: numero): vacio { este.#raiz = este.#poner(este.#raiz, $clave); }
    baja($clave: numero): vacio { este.#raiz = este.#quitar(este.#raiz, $clave); }
    niveles(): numero { devolver altura(este.#raiz); }
}

$club: Arbol = nuevo Arbol();
para ($ronda: numero = 1; $ronda <= $$RONDAS; $ronda++) {
    para ($i: numero = 0; $i < $$CAMBIOS; $i++) {
        si (azar(10) < 6) $club.alta(azar($$CARNETS));
        siNo $club.baja(azar($$CARNETS));
    }
    imprimir("Ronda {{$ronda}}: {{$club.socios}} socios, {{$club.niveles()}} niveles, {{$club.giros}} rotaciones");
}
