// A power of whole numbers is whole, unless its exponent may be negative or it may be too large to be exact.
para ($base = -3; $base <= 3; $base++) {
    $fila: texto = "";
    para ($k = 0; $k <= 7; $k++) $fila += " " + $base ** $k % 1000;
    imprimir($base + ":" + $fila);
}
para ($k = 1; $k >= -2; $k--) imprimir(2 ** $k % 3);
para ($k = 33; $k <= 35; $k++) imprimir(3 ** $k % 2, 2 ** $k % 1000);
