// A remainder is small however large what is divided, but it is whole only if that is.
$cifras: numero[] = [0, 0, 0, 0, 0, 0, 0];
funcion sumar($n: numero): vacio {
    para ($i = 0; $n != 0; $i++) {
        $n += $cifras[$i];
        $cifras[$i] = $n % 10;
        $n = ($n - $cifras[$i]) / 10;
    }
}
para ($k = 0; $k < 300; $k++) sumar($k * 31);
sumar(-987);
imprimir($cifras);

$restos: numero[] = [0, 0, 0];
$x: numero = 123.5;
para ($i = 0; $i < 3; $i++) {
    $x += $restos[$i];
    $restos[$i] = $x % 10;
    $x = ($x - $restos[$i]) / 10;
}
imprimir($restos, $x);

// The end of this loop is not whole, and is beyond what whole numbers would give.
$y: numero = 0.25;
$y += 1;
$paso: numero = $y % 1;
$fin: numero = (9 - 9 % $paso) / $paso;
$vueltas: numero = 0;
para ($w = 1; $w < $fin; $w *= 2) $vueltas += $w;
imprimir($vueltas);

// In none of these is the element still the remainder.
$v: numero[] = [0, 0, 1];
$a: numero = 47;
$j: numero = 0;
$v[$j] = $a % 10;
$j = 1;
$b: numero = ($a - $v[$j]) / 10;
$v[0] = $a % 10;
$v[0 * $j] = 2;
$c: numero = ($a - $v[0]) / 10;
$v[0] = 0;
$e: numero = 41;
$v[$v[0]] = $e % 10;
$d: numero = ($e - $v[$v[0]]) / 10;
imprimir($b, $c, $d);
$v[2] = $a % 10;
$v.eliminarUltimo();
$f: numero = ($a - $v[2]) / 10;
imprimir($f);
