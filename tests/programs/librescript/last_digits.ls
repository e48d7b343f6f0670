// A power is the same whether or not a compiler can see its operands. Each pair here has a last digit that is easily moved.
funcion oculto($x: numero): numero {
    devolver aNum("" + $x);
}

imprimir(10 ** 23 == oculto(10) ** oculto(23), 3 ** 34 == oculto(3) ** oculto(34));
$distintos: numero = 0;
para ($n = 1; $n <= 20000; $n++) {
    $x: numero = $n / 1000;
    si ($x ** 2 != $x * $x || $x ** oculto(2) != $x * $x) $distintos++;
    si ($x ** 0.5 != Mate.raiz($x) || $x ** oculto(0.5) != Mate.raiz($x)) $distintos++;
    si ($x ** -1 != $x ** oculto(-1)) $distintos++;
    si (2 ** $x != oculto(2) ** $x || 8 ** $x != oculto(8) ** $x || 10 ** $x != oculto(10) ** $x) $distintos++;
    si (Mate.raiz($x, -1) != Mate.raiz($x, oculto(-1))) $distintos++;
}
imprimir($distintos);
imprimir((-10 % 5) ** -1);
