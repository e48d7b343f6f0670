funcion saludo($nombre: texto): texto {
    devolver "¡Hola, {{$nombre}}!";
}

imprimir(saludo("mundo"));
para ($i = 1; $i <= 3; $i++) {
    imprimir($i, "al cuadrado es", $i * $i);
}
