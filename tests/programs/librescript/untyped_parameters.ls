// Parameters with no element type: some are only ever given one, and others are not.
clase Cosa { n: numero = 4; }

funcion mayor($a: arreglo, $desde: numero) {
    si ($desde == $a.longitud - 1) devolver $a[$desde];
    si ($a[$desde] > $a[$desde + 1] && $a[$desde] >= mayor($a, $desde + 1)) devolver $a[$desde];
    devolver mayor($a, $desde + 1);
}
funcion suma($a: arreglo): numero {
    $s: numero = 0;
    para ($i = 0; $i < $a.longitud; $i++) $s += $a[$i];
    devolver $s;
}
funcion sumaFilas($m: matriz): numero { devolver suma($m[0]) + suma($m[1]) + $m[1][0] + $m[0].longitud; }
funcion unir($a: arreglo): texto { devolver $a[0] + $a[1] + $a[0].longitud + $a[1][0]; }
funcion campo($a: arreglo): numero { si ($a[1] == nulo) devolver $a[0].n; devolver 0; }
funcion primero($a: arreglo): texto { devolver "<" + $a[0] + ">"; }
funcion delega($a: arreglo): texto { devolver primero($a); }
funcion cambia($a: arreglo): texto { $a[0] = "otro"; devolver $a[0]; }
funcion entero($a: arreglo): texto { devolver "" + $a; }
funcion filas($a: arreglo): numero { devolver $a[1][0]; }
funcion doble($a: arreglo): numero {
    devolver $a[0] * 2;
}

$v: numero[] = [3, 9, 2];
$t: texto[] = ["añ", "bé"];
$c: Cosa[] = [nuevo Cosa(), nulo];
imprimir(mayor($v, 0), suma($v), suma([]), suma([1, 2]), sumaFilas([$v, [7]]), unir($t), campo($c));
imprimir(primero($t), delega($v), cambia($v), entero($v), filas([$v, $v]), $v);
imprimir(doble($t));
