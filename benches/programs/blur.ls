// Suaviza una imagen varias veces con un filtro de 3 por 3 y cuenta los bordes que quedan.
$$ALTO: numero = 240;
$$ANCHO: numero = 320;
$$PASADAS: numero = 40;
$$SUAVE: numero[][] = [[0.0625, 0.125, 0.0625], [0.125, 0.25, 0.125], [0.0625, 0.125, 0.0625]];
$$SOBEL: numero[][] = [[-1, 0, 1], [-2, 0, 2], [-1, 0, 1]];

funcion limitar($i: numero, $tope: numero): numero {
    si ($i < 0) devolver 0;
    si ($i >= $tope) devolver $tope - 1;
    devolver $i;
}

funcion filtrar($imagen: numero[][], $filtro: numero[][]): numero[][] {
    $salida: numero[][] = [];
    para ($f = 0; $f < $$ALTO; $f++) {
        $fila: numero[] = [];
        para ($c = 0; $c < $$ANCHO; $c++) {
            $suma: numero = 0;
            para ($i = 0; $i < 3; $i++) {
                para ($j = 0; $j < 3; $j++) {
                    $suma += $filtro[$i][$j] * $imagen[limitar($f + $i - 1, $$ALTO)][limitar($c + $j - 1, $$ANCHO)];
                }
            }
            $fila.agregar($suma);
        }
        $salida.agregar($fila);
    }
    devolver $salida;
}

funcion bordes($imagen: numero[][]): numero {
    $cambio: numero[][] = filtrar($imagen, $$SOBEL);
    $cuantos: numero = 0;
    para ($f = 0; $f < $cambio.longitud; $f++) {
        para ($c = 0; $c < $cambio[$f].longitud; $c++) {
            si ($cambio[$f][$c] > 20 || $cambio[$f][$c] < -20) $cuantos++;
        }
    }
    devolver $cuantos;
}

$imagen: numero[][] = [];
para ($f = 0; $f < $$ALTO; $f++) {
    $imagen.agregar([]);
    para ($c = 0; $c < $$ANCHO; $c++) $imagen[$f].agregar(($f * $f + 3 * $c * $c + $f * $c) % 256);
}
para ($pasada = 1; $pasada <= $$PASADAS; $pasada++) {
    $imagen = filtrar($imagen, $$SUAVE);
    imprimir("Pasada {{$pasada}}:", bordes($imagen), "puntos de borde");
}
