// Un recuento de votos: un Objeto como diccionario, y un `segun` cuyos casos comparten cuerpo.

$votos: texto[] = ["té", "café", "té", "agua", "mate", "café", "té"];
$conteo: Objeto = {};
$opciones: texto[] = [];

para ($i: numero = 0; $i < $votos.longitud; $i++) {
    $voto: texto = $votos[$i];
    si ($conteo[$voto] == nulo) {
        $conteo[$voto] = 0;
        $opciones.agregar($voto);
    }
    $conteo[$voto]++;
}

funcion temperatura($bebida: texto): texto {
    segun ($bebida) {
        caso "té":
        caso "café":
        caso "mate": devolver "caliente";
        pordefecto: devolver "fría";
    }
}

mientras ($opciones.longitud > 0) {
    $opcion: texto = $opciones.eliminarUltimo();
    imprimir($opcion, "(" + temperatura($opcion) + "):", $conteo[$opcion]);
}
