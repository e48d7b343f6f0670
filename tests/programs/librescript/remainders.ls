// A remainder is whole even when what is divided was too large to be exact.
$x: numero = 7;
$y: numero = 7;
$z: numero = 7;
$caras: numero[] = [0, 0, 0];
para ($i = 0; $i < 1000; $i++) {
    $x = ($x * 1103515245 + 12345) % 2147483648;
    $y = ($y * 999999999989 + 1) % 1000000000039;
    $z = ($z * 1103515245 - 4000000000000000) % 2147483647;
    $caras[$x % 3]++;
}
imprimir($x, $y, $z, $caras);
