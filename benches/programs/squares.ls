// Busca los números que son suma de dos cuadrados de más formas que cualquier número anterior.

$$LIMITE: numero = 120000;

funcion raizEntera($n: numero): numero {
    $raiz: numero = 0;
    mientras (($raiz + 1) * ($raiz + 1) <= $n) { $raiz++; }
    devolver $raiz;
}

funcion formas($n: numero): numero {
    $cuenta: numero = 0;
    $menor: numero = 1;
    $mayor: numero = raizEntera($n);
    mientras ($menor <= $mayor) {
        $suma: numero = $menor * $menor + $mayor * $mayor;
        si ($suma == $n) {
            $cuenta++;
            $menor++;
            $mayor--;
        } siNo si ($suma < $n) {
            $menor++;
        } siNo {
            $mayor--;
        }
    }
    devolver $cuenta;
}

$marca: numero = 0;
$expresables: numero = 0;
para ($n: numero = 1; $n <= $$LIMITE; $n++) {
    $cuenta: numero = formas($n);
    si ($cuenta > 0) { $expresables++; }
    si ($cuenta > $marca) {
        $marca = $cuenta;
        imprimir("Nueva marca en {{$n}}: {{$cuenta}}");
    }
}
imprimir("Hasta {{$$LIMITE}} hay {{$expresables}} sumas de dos cuadrados");
