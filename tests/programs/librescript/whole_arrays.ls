// Arrays that only ever hold whole numbers, beside some that look alike and do not.

funcion cifras($n: numero): numero[] {
    $todas: numero[] = [];
    mientras ($n > 0) {
        $cifra: numero = $n % 10;
        $todas.agregar($cifra);
        $n = ($n - $cifra) / 10;
    }
    devolver $todas;
}

$veces: numero[][] = [[0, 0], [0, 0]];
$pila: numero[] = cifras(90417);
mientras ($pila.longitud > 1) {
    $ultima: numero = $pila.eliminarUltimo();
    $veces[$ultima % 2][$pila[0] % 2]++;
}
imprimir($veces, $pila, $veces[1][1] / 4, cifras(52)[0] * 0.5);

// A copy of it is given a half.
$pares: numero[] = [2, 4];
$mitades: numero[] = $pares;
$mitades[0] = 0.5;
imprimir($pares[0] == $pares[1] - 2, $mitades[0] < $mitades[1], $mitades);

// One of its rows has a half, by way of a parameter.
funcion conFila($tabla: numero[][], $fila: numero[]): numero[][] {
    $tabla.agregar($fila);
    devolver $tabla;
}
$tabla: numero[][] = conFila(conFila([], [1, 2]), [1.5]);
imprimir($tabla[0][0] < $tabla[1][0], $tabla);

// These go into a field, an `Objeto` and a literal.
clase Caja { datos: numero[]; }
$a: numero[] = [1, 0];
$b: numero[] = [1, 0];
$c: numero[] = [1, 0];
$caja: Caja = nuevo Caja();
$caja.datos = $a;
$caja.datos[0] /= 4;
$objeto: Objeto = $b;
$d: numero[] = $caja.datos;
imprimir($a[$a[0]], $b[$b[0]], $c[$c[0]], $objeto, [$c, [0.25]][1], $d[0] > $d[1], $d);

// It doubles until a float is no longer exact.
$potencias: numero[] = [1];
para ($i: numero = 0; $i < 70; $i++) $potencias.agregar($potencias[$i] * 2);
imprimir($potencias[70] == $potencias[70] + 1, $potencias[70] % 1000);

// The remainder is out of date by the time that it is taken away, and in the last it is not whole.
$n: numero = 47;
$resto: numero = $n % 10;
$n++;
$x: numero = 7.5;
$sobra: numero = $x % 2;
$cociente: numero = ($x - $sobra) / 2;
imprimir(($n - $resto) / 10, $cociente);
