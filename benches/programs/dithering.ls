// Pasa imágenes de grises a blanco y negro repartiendo el error de cada píxel entre sus vecinos, y cuenta la tinta.
$$IMAGENES: numero = 350;
$$ALTO: numero = 120;
$$ANCHO: numero = 160;

$semilla: numero = 1976;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion pintarFoco(): numero[][] {
    $cx: numero = azar($$ANCHO);
    $cy: numero = azar($$ALTO);
    $alcance: numero = 500 + azar(4000);
    $imagen: numero[][] = [];
    para ($f = 0; $f < $$ALTO; $f++) {
        $fila: numero[] = [];
        para ($c = 0; $c < $$ANCHO; $c++) {
            $fila.agregar(255 * $alcance / ($alcance + ($c - $cx) * ($c - $cx) + ($f - $cy) * ($f - $cy)));
        }
        $imagen.agregar($fila);
    }
    devolver $imagen;
}

funcion tramar($imagen: numero[][]): numero[][] {
    para ($f = 0; $f < $$ALTO; $f++) {
        para ($c = 0; $c < $$ANCHO; $c++) {
            $tono: numero = 0;
            si ($imagen[$f][$c] >= 128) $tono = 255;
            $error: numero = ($imagen[$f][$c] - $tono) / 16;
            $imagen[$f][$c] = $tono;
            si ($c + 1 < $$ANCHO) $imagen[$f][$c + 1] += 7 * $error;
            si ($f + 1 < $$ALTO) {
                si ($c > 0) $imagen[$f + 1][$c - 1] += 3 * $error;
                $imagen[$f + 1][$c] += 5 * $error;
                si ($c + 1 < $$ANCHO) $imagen[$f + 1][$c + 1] += $error;
            }
        }
    }
    devolver $imagen;
}

para ($n = 1; $n <= $$IMAGENES; $n++) {
    $trama: numero[][] = tramar(pintarFoco());
    $negros: numero = 0;
    para ($f = 0; $f < $$ALTO; $f++) {
        para ($c = 0; $c < $$ANCHO; $c++) si ($trama[$f][$c] == 0) $negros++;
    }
    $muestra: texto = "";
    para ($c = 0; $c < $$ANCHO; $c++) {
        si ($trama[$$ALTO / 2][$c] == 0) $muestra += "#";
        siNo $muestra += ".";
    }
    imprimir("Imagen {{$n}}: {{$negros}} puntos de tinta");
    imprimir($muestra);
}
