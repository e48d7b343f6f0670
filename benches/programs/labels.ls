funcion etiqueta($n: numero): texto {
    $tipo: texto = "impar";
    si ($n % 2 == 0) $tipo = "par";
    devolver "número {{$n}} es " + $tipo;
}

$letras: numero = 0;
$iguales: numero = 0;
para ($i = 0; $i < 1500000; $i++) {
    $e: texto = etiqueta($i % 5000);
    $letras += $e.longitud;
    si ($e == "número 42 es par") $iguales++;
}
imprimir($letras, $iguales);
