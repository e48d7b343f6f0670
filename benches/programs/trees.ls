clase Nodo {
    izquierdo: Nodo;
    derecho: Nodo;
    constructor($altura: numero) {
        si ($altura > 0) {
            este.izquierdo = nuevo Nodo($altura - 1);
            este.derecho = nuevo Nodo($altura - 1);
        }
    }
    contar(): numero {
        si (este.izquierdo == nulo) devolver 1;
        devolver 1 + este.izquierdo.contar() + este.derecho.contar();
    }
}

$total: numero = 0;
para ($i = 0; $i < 40; $i++) {
    $arbol: Nodo = nuevo Nodo(16);
    $total += $arbol.contar();
}
imprimir($total);
