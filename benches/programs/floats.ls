funcion escape($cx: numero, $cy: numero): numero {
    $a: numero = 0;
    $b: numero = 0;
    $n: numero = 0;
    mientras ($n < 200 && $a * $a + $b * $b <= 4) {
        $t: numero = $a * $a - $b * $b + $cx;
        $b = 2 * $a * $b + $cy;
        $a = $t;
        $n++;
    }
    devolver $n;
}

$total: numero = 0;
para ($i = 0; $i < 700; $i++) {
    para ($j = 0; $j < 700; $j++) $total += escape($i / 280 - 2, $j / 280 - 1.25);
}
imprimir($total);
