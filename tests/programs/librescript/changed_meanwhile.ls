// A nested function changes a number that had just been a remainder, a dividend or an index.

funcion cambiarResto() {
    $a: numero = 17;
    $d: numero = 0;
    funcion cambiar() { $d = 1; }
    $d = $a % 5;
    cambiar();
    $q: numero = ($a - $d) / 5;
    imprimir($q);
}

funcion cambiarDividendo() {
    $a: numero = 17.5;
    funcion cambiar() { $a = 29; }
    $d: numero = $a % 5;
    cambiar();
    $q: numero = ($a - $a % 5) / 5;
    imprimir($q, $d);
}

funcion cambiarIndice() {
    $v: numero[] = [10, 20, 30];
    $i: numero = 1;
    funcion cambiar() { $i = 0.5; }
    $x: numero = $v[$i];
    cambiar();
    $j: numero = $i;
    imprimir($x, $j % 2);
}

cambiarResto();
cambiarDividendo();
cambiarIndice();
