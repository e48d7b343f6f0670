// A table keeps its entries as it grows, whether its keys are written out or worked out, and its copies keep theirs.
$tabla: Objeto = { k1: 1, "": 0 };
$copias: Objeto[] = [];
para ($n = 12; $n >= 2; $n--) {
    $copias.agregar($tabla);
    $tabla["k" + $n] = $n;
    $tabla["k" + 1] += 100;
}
para ($i = 0; $i < $copias.longitud; $i++) {
    $fila: texto = "";
    para ($n = 1; $n <= 12; $n++) si ($copias[$i]["k" + $n] != nulo) $fila += " " + $copias[$i]["k" + $n];
    imprimir($copias[$i][""] + $fila, $copias[$i].k5);
}

$larga: Objeto = { j: 1, i: 2, h: 3, g: 4, f: 5, e: 6, d: 7, c: 8, b: 9, "€": 10 };
$larga.a = 11;
imprimir($larga.j, $larga.b, $larga["€"], $larga.a, $larga.z);

$regla: Objeto = { longitud: 30, marcas: [1, 2, 3], nombre: "metro" };
imprimir($regla.longitud * 2, $regla.marcas.longitud * 2, $regla.nombre.longitud * 2);
