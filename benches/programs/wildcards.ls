// Inventa nombres de archivo y busca los que encajan en unos patrones con los comodines * y ?.
$$CARPETAS: numero = 40;
$$ARCHIVOS: numero = 4000;
$$SILABAS: texto[] = ["ma", "pa", "ta", "re", "so", "li", "no", "cu", "tra", "men", "dor", "es"];
$$TIPOS: texto[] = ["txt", "pdf", "png", "ls", "html"];
$$PATRONES: texto[] = ["*.pdf", "ma*", "*tra*dor*", "????_*.ls", "*a*a*a*", "*_1?.p*", "?e*o_*7.*", "*mapa*.???"];

$semilla: numero = 73;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

funcion inventarNombre(): texto {
    $nombre: texto = "";
    $silabas: numero = 2 + azar(5);
    para ($i = 0; $i < $silabas; $i++) $nombre += $$SILABAS[azar($$SILABAS.longitud)];
    $nombre += "_" + azar(100);
    devolver $nombre + "." + $$TIPOS[azar($$TIPOS.longitud)];
}

funcion encaja($patron: texto, $p: numero, $nombre: texto, $n: numero): booleano {
    si ($p == $patron.longitud) devolver $n == $nombre.longitud;
    si ($patron[$p] == "*") {
        para ($resto = $n; $resto <= $nombre.longitud; $resto++) {
            si (encaja($patron, $p + 1, $nombre, $resto)) devolver verdadero;
        }
        devolver falso;
    }
    si ($n == $nombre.longitud) devolver falso;
    si ($patron[$p] != "?" && $patron[$p] != $nombre[$n]) devolver falso;
    devolver encaja($patron, $p + 1, $nombre, $n + 1);
}

para ($carpeta = 1; $carpeta <= $$CARPETAS; $carpeta++) {
    $nombres: texto[] = [];
    para ($i = 0; $i < $$ARCHIVOS; $i++) $nombres.agregar(inventarNombre());
    imprimir("Carpeta", $carpeta);
    para ($k = 0; $k < $$PATRONES.longitud; $k++) {
        $hallados: numero = 0;
        $masLargo: texto = "-";
        para ($i = 0; $i < $nombres.longitud; $i++) {
            si (encaja($$PATRONES[$k], 0, $nombres[$i], 0)) {
                $hallados++;
                si ($nombres[$i].longitud > $masLargo.longitud) $masLargo = $nombres[$i];
            }
        }
        imprimir("  {{$$PATRONES[$k]}}: {{$hallados}} archivos, como {{$masLargo}}");
    }
}
