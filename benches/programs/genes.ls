// La subsecuencia común más larga de cada par de genes, con una tabla de programación dinámica.
$$GENES: numero = 24;
$$LARGO: numero = 300;
$$BASES: texto = "ACGT";
$semilla: numero = 23;

funcion inventarGen(): texto {
    $gen: texto = "";
    para ($i = 0; $i < $$LARGO; $i++) {
        $semilla = $semilla * 16807 % 2147483647;
        $gen += $$BASES[$semilla % 4];
    }
    devolver $gen;
}

funcion comun($a: texto, $b: texto): texto {
    $tabla: numero[][] = [];
    para ($i = 0; $i <= $a.longitud; $i++) {
        $fila: numero[] = [];
        para ($j = 0; $j <= $b.longitud; $j++) $fila.agregar(0);
        $tabla.agregar($fila);
    }
    para ($i = 1; $i <= $a.longitud; $i++) {
        para ($j = 1; $j <= $b.longitud; $j++) {
            si ($a[$i - 1] == $b[$j - 1]) $tabla[$i][$j] = $tabla[$i - 1][$j - 1] + 1;
            siNo si ($tabla[$i - 1][$j] >= $tabla[$i][$j - 1]) $tabla[$i][$j] = $tabla[$i - 1][$j];
            siNo $tabla[$i][$j] = $tabla[$i][$j - 1];
        }
    }

    // La subsecuencia se lee de atrás hacia delante.
    $resultado: texto = "";
    $f: numero = $a.longitud;
    $c: numero = $b.longitud;
    mientras ($f > 0 && $c > 0) {
        si ($a[$f - 1] == $b[$c - 1]) {
            $resultado = $a[$f - 1] + $resultado;
            $f--;
            $c--;
        } siNo si ($tabla[$f - 1][$c] >= $tabla[$f][$c - 1]) {
            $f--;
        } siNo {
            $c--;
        }
    }
    devolver $resultado;
}

$genes: texto[] = [];
para ($i = 0; $i < $$GENES; $i++) $genes.agregar(inventarGen());

$total: numero = 0;
$mejor: texto = "";
para ($i = 0; $i < $$GENES; $i++) {
    para ($j = $i + 1; $j < $$GENES; $j++) {
        $parte: texto = comun($genes[$i], $genes[$j]);
        $total += $parte.longitud;
        si ($parte.longitud > $mejor.longitud) $mejor = $parte;
    }
}
imprimir("Bases en común:", $total);
imprimir("La más larga:", $mejor);
