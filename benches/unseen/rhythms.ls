// Imprime un catálogo de ritmos de tambor con los golpes repartidos por igual, empezando desde cada pulso del compás.
$$MAXIMO: numero = 88;

funcion repartir($golpes: numero, $pulsos: numero): booleano[] {
    $ritmo: booleano[] = [];
    para ($i: numero = 0; $i < $pulsos; $i++) {
        $ritmo.agregar($i * $golpes % $pulsos < $golpes);
    }
    devolver $ritmo;
}

funcion escribir($ritmo: booleano[], $desde: numero): texto {
    $linea: texto = "";
    para ($i: numero = 0; $i < $ritmo.longitud; $i++) {
        si ($i % 4 == 0) $linea += "|";
        si ($ritmo[($desde + $i) % $ritmo.longitud]) {
            $linea += "x";
        } siNo {
            $linea += ".";
        }
    }
    devolver $linea;
}

$total: numero = 0;
para ($pulsos: numero = 2; $pulsos <= $$MAXIMO; $pulsos++) {
    para ($golpes: numero = 1; $golpes < $pulsos; $golpes++) {
        imprimir("{{$golpes}} golpes en {{$pulsos}} pulsos");
        $ritmo: booleano[] = repartir($golpes, $pulsos);
        para ($desde: numero = 0; $desde < $pulsos; $desde++) {
            imprimir("  desde el", $desde + 1, escribir($ritmo, $desde));
            $total++;
        }
    }
}
imprimir("En total,", $total, "ritmos");
