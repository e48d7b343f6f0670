// Compares texts that agree for any number of letters.
$textos: texto[] = [""];
$comun: texto = "";
para ($n = 0; $n < 35; $n++) {
    $textos.agregar($comun + "a");
    $textos.agregar($comun + "ñ");
    $textos.agregar($comun + "€");
    $comun += "m";
    $textos.agregar($comun);
    $textos.agregar($comun + "az");
}
para ($i = 0; $i < $textos.longitud; $i++) {
    $fila: texto = "";
    para ($j = 0; $j < $textos.longitud; $j++) {
        si ($textos[$i] == $textos[$j]) $fila += "=";
        siNo si ($textos[$i] < $textos[$j]) $fila += "<";
        siNo $fila += ">";
    }
    imprimir($fila);
}
