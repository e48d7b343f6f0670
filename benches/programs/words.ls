// Cuenta las palabras de un texto con un árbol binario de búsqueda.
clase Nodo {
    palabra: texto;
    veces: numero = 1;
    izquierdo: Nodo;
    derecho: Nodo;
    constructor($palabra: texto) {
        este.palabra = $palabra;
    }
}

funcion insertar($nodo: Nodo, $palabra: texto): Nodo {
    si ($nodo == nulo) devolver nuevo Nodo($palabra);
    si ($palabra == $nodo.palabra) $nodo.veces++;
    siNo si ($palabra < $nodo.palabra) $nodo.izquierdo = insertar($nodo.izquierdo, $palabra);
    siNo $nodo.derecho = insertar($nodo.derecho, $palabra);
    devolver $nodo;
}

funcion contar($nodo: Nodo): numero {
    si ($nodo == nulo) devolver 0;
    devolver 1 + contar($nodo.izquierdo) + contar($nodo.derecho);
}

funcion masUsada($nodo: Nodo, $mejor: Nodo): Nodo {
    si ($nodo == nulo) devolver $mejor;
    $mejor = masUsada($nodo.izquierdo, $mejor);
    si ($nodo.veces > $mejor.veces) $mejor = $nodo;
    devolver masUsada($nodo.derecho, $mejor);
}

$semilla: numero = 8;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

$silabas: texto[] = ["ca", "sa", "me", "lo", "ti", "pu", "ra", "ne", "sol", "mar", "do", "bri"];
$libro: texto = "";
para ($i = 0; $i < 350000; $i++) {
    $largo: numero = 1 + azar(4);
    para ($k = 0; $k < $largo; $k++) $libro += $silabas[azar($silabas.longitud)];
    si (azar(10) == 0) $libro += ". ";
    siNo $libro += " ";
}

$raiz: Nodo = nulo;
$palabra: texto = "";
para ($i = 0; $i < $libro.longitud; $i++) {
    $c: texto = $libro[$i];
    si ($c >= "a" && $c <= "z") {
        $palabra += $c;
    } siNo si ($palabra != "") {
        $raiz = insertar($raiz, $palabra);
        $palabra = "";
    }
}
$ganadora: Nodo = masUsada($raiz, $raiz);
imprimir(contar($raiz), $ganadora.palabra, $ganadora.veces);
