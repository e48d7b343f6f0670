// Whole quotients, and indices that come from other indices.
funcion cifras($n: numero): numero {
    $suma: numero = 0;
    mientras ($n != 0) {
        $suma += $n % 10;
        $n = ($n - $n % 10) / 10;
    }
    devolver $suma;
}

funcion buscar($a: numero[], $x: numero): numero {
    $bajo: numero = 0;
    $alto: numero = $a.longitud - 1;
    mientras ($bajo <= $alto) {
        $medio: numero = ($bajo + $alto) / 2 - ($bajo + $alto) / 2 % 1;
        si ($a[$medio] == $x) devolver $medio;
        si ($a[$medio] < $x) $bajo = $medio + 1; sino $alto = $medio - 1;
    }
    devolver -1;
}

$a: numero[] = [1, 3, 5, 7, 9, 11, 13];
$k: numero = 0;
funcion partir(): booleano { $k = 0.5; devolver verdadero; }

imprimir(cifras(98765), cifras(-407), buscar($a, 11), buscar($a, 0), buscar($a, 14));
para ($i = -7; $i <= 7; $i += 7) imprimir(($i - $i % 2) / 2, ($i - $i % -2) / -2, ($i - $i % 2) / 4, $i / 2 - $i / 2 % 2);

$i: numero = 0;
mientras (2 * $i + 1 < $a.longitud) {
    $hijo: numero = 2 * $i + 1;
    si ($a[$hijo] > 0) $i = $hijo;
}
imprimir($a[$i]);

// None of these is still an index when it is stored.
$j: numero = 0;
$x: numero = 1;
imprimir($a[$x], $a[$j]);
$x = $x / 4;
$j = $x;
imprimir($j);
si ($x < 1 || $a[$x] > 0) $j = $x;
imprimir($j);
si ($a[$k] > 0 && partir()) $j = $k;
imprimir($j);
para ($d = 2; $d >= 0; $d--) imprimir((9 - 9 % $d) / $d);
