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

// Keys that differ in just one letter are different, wherever that is and however long they are.
$parecidas: Objeto = {};
$distintas: numero = 0;
para ($vuelta = 0; $vuelta < 2; $vuelta++) {
    para ($largo = 0; $largo <= 26; $largo++) {
        para ($sitio = 0; $sitio <= $largo; $sitio++) {
            $clave: texto = "";
            para ($i = 0; $i < $largo; $i++) si ($i == $sitio) $clave += "bñ€"[$largo % 3]; siNo $clave += "a";
            si ($parecidas[$clave] == nulo) $distintas++;
            $parecidas[$clave] = $sitio;
        }
    }
}
imprimir($distintas, $parecidas["aab"], $parecidas["€abc"[1]], $parecidas["aaaaaaaaaaaaaaaaabaaaaaa"]);
