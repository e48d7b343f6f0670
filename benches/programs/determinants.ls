// El determinante de unas matrices, por el desarrollo de Laplace en la primera fila.
$$ORDEN: numero = 8;
$$MATRICES: numero = 45;

$semilla: numero = 37;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion inventar($n: numero): numero[][] {
    $m: numero[][] = [];
    para ($i = 0; $i < $n; $i++) {
        $fila: numero[] = [];
        para ($j = 0; $j < $n; $j++) $fila.agregar((azar(19) - 9) / 2);
        $m.agregar($fila);
    }
    devolver $m;
}

// La matriz sin su primera fila y sin esa columna.
funcion menor($m: numero[][], $columna: numero): numero[][] {
    $resto: numero[][] = [];
    para ($i = 1; $i < $m.longitud; $i++) {
        $fila: numero[] = [];
        para ($j = 0; $j < $m.longitud; $j++) {
            si ($j != $columna) $fila.agregar($m[$i][$j]);
        }
        $resto.agregar($fila);
    }
    devolver $resto;
}

funcion determinante($m: numero[][]): numero {
    si ($m.longitud == 1) devolver $m[0][0];
    $suma: numero = 0;
    $signo: numero = 1;
    para ($j = 0; $j < $m.longitud; $j++) {
        $suma += $signo * $m[0][$j] * determinante(menor($m, $j));
        $signo = -$signo;
    }
    devolver $suma;
}

para ($k = 1; $k <= $$MATRICES; $k++) {
    $d: numero = determinante(inventar($$ORDEN));
    imprimir("Matriz {{$k}}: {{$d}}");
}
