// Parte unos párrafos en palabras y los imprime justificados a ambos márgenes.
$$PARRAFOS: numero = 8000;
$$MARGEN: numero = 60;
$$VOCABULARIO: texto[] = ["el", "viento", "de", "la", "sierra", "mueve", "despacio", "un", "molino", "abandonado", "junto", "al", "camino"];
$semilla: numero = 8;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion redactar(): texto {
    $parrafo: texto = "";
    para ($i = 60 + azar(80); $i > 0; $i--) {
        $parrafo += $$VOCABULARIO[azar($$VOCABULARIO.longitud)];
        si ($i == 1) $parrafo += ".";
        siNo si (azar(8) == 0) $parrafo += ", ";
        siNo $parrafo += " ";
    }
    devolver $parrafo;
}

funcion partir($parrafo: texto): texto[] {
    $palabras: texto[] = [];
    $palabra: texto = "";
    para ($i = 0; $i < $parrafo.longitud; $i++) {
        si ($parrafo[$i] == " ") {
            $palabras.agregar($palabra);
            $palabra = "";
        } siNo {
            $palabra += $parrafo[$i];
        }
    }
    $palabras.agregar($palabra);
    devolver $palabras;
}

// Une las palabras de un tramo y reparte entre ellas los espacios que sobran.
funcion renglon($palabras: texto[], $desde: numero, $hasta: numero, $sobran: numero): texto {
    $linea: texto = $palabras[$desde];
    para ($i = $desde + 1; $i < $hasta; $i++) {
        $huecos: numero = $hasta - $i;
        $extra: numero = ($sobran - $sobran % $huecos) / $huecos;
        para ($e = 0; $e <= $extra; $e++) $linea += " ";
        $sobran -= $extra;
        $linea += $palabras[$i];
    }
    devolver $linea;
}

para ($p = 0; $p < $$PARRAFOS; $p++) {
    $palabras: texto[] = partir(redactar());
    $desde: numero = 0;
    $largo: numero = $palabras[0].longitud;
    para ($i = 1; $i < $palabras.longitud; $i++) {
        si ($largo + 1 + $palabras[$i].longitud > $$MARGEN) {
            imprimir(renglon($palabras, $desde, $i, $$MARGEN - $largo));
            $desde = $i;
            $largo = $palabras[$i].longitud;
        } siNo {
            $largo += 1 + $palabras[$i].longitud;
        }
    }
    imprimir(renglon($palabras, $desde, $palabras.longitud, 0));
    imprimir();
}
