clase Nodo {
    valor: numero;
    sigue: Nodo;
    constructor($v: numero, $s: Nodo) { este.valor = $v; este.sigue = $s; }
}
clase Lista {
    datos: numero[] = [1, 2];
    con($a: numero[], $x: numero): numero[] { $a.agregar($x + este.datos.longitud); devolver $a; }
    alta($x: numero) { este.datos = este.con(este.datos, $x); }
}
funcion cadena($n: numero): Nodo {
    $cabeza: Nodo = nulo;
    para ($i = 0; $i < $n; $i++) $cabeza = nuevo Nodo($i, $cabeza);
    devolver $cabeza;
}

// Only the variable that walks holds the chain.
funcion hallar($x: numero): Nodo {
    para ($p: Nodo = cadena(30); $p != nulo; $p = $p.sigue) si ($p.valor == $x) devolver $p;
    devolver nulo;
}
$hallado: Nodo = hallar(7);
$otro: Nodo = cadena(30);
imprimir($hallado.valor, $hallado.sigue.valor, hallar(99) == nulo);

$p: Nodo = cadena(20);
$antes: Nodo = nulo;
mientras ($p != nulo) {
    si ($p.valor == 4) romper;
    $antes = $p;
    $p = $p.sigue;
}
$otro = cadena(30);
imprimir($antes.valor, $p.valor, $antes.sigue == $p);

// The method looks at the field that it is given.
$l: Lista = nuevo Lista();
$l.alta(10);
$l.datos = $l.con($l.datos, 20);
imprimir($l.datos);

// Texts of one character.
funcion esVocal($c: texto): booleano { devolver $c == "a" || $c == "é"; }
$frase: texto = "café € ya";
$marcas: texto = "";
para ($i = 0; $i < $frase.longitud; $i++) {
    $c: texto = $frase[$i];
    $larga: texto = $c;
    si ($c == " ") $c = "_";
    si ($c > "z") $larga += "!";
    si (esVocal($c) && $c != "ab" && $c.longitud == 1) $marcas += "*";
    $marcas += $c + $larga;
}
imprimir($marcas);

para ($q: Nodo = cadena(12); $q.valor >= 0; $q = $q.sigue) {}
