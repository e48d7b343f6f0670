// Pasa a HTML unos apuntes con *negritas* y _cursivas_, y escapa los signos que tienen otro sentido en HTML.
$$PARRAFOS: numero = 75000;
$$PALABRAS: texto[] = ["si", "x", "<", ">", "entonces", "el", "bucle", "termina", "&", "la", "variable", "cambia"];

$semilla: numero = 2004;

funcion azar($n: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $n;
}

funcion inventar(): texto {
    $parrafo: texto = "";
    $cuantas: numero = 10 + azar(30);
    para ($i = 0; $i < $cuantas; $i++) {
        si ($i > 0) $parrafo += " ";
        $palabra: texto = $$PALABRAS[azar($$PALABRAS.longitud)];
        $estilo: numero = azar(10);
        si ($estilo == 0) $parrafo += "*" + $palabra + "*";
        siNo si ($estilo == 1) $parrafo += "_" + $palabra + "_";
        siNo $parrafo += $palabra;
    }
    devolver $parrafo;
}

funcion aHtml($parrafo: texto): texto {
    $html: texto = "<p>";
    $negrita: booleano = falso;
    $cursiva: booleano = falso;
    para ($i = 0; $i < $parrafo.longitud; $i++) {
        $letra: texto = $parrafo[$i];
        segun ($letra) {
            caso "*":
                si ($negrita) $html += "</b>";
                siNo $html += "<b>";
                $negrita = !$negrita;
                romper;
            caso "_":
                si ($cursiva) $html += "</i>";
                siNo $html += "<i>";
                $cursiva = !$cursiva;
                romper;
            caso "<": $html += "&lt;"; romper;
            caso ">": $html += "&gt;"; romper;
            caso "&": $html += "&amp;"; romper;
            pordefecto: $html += $letra;
        }
    }
    devolver $html + "</p>";
}

$leidas: numero = 0;
$escritas: numero = 0;
para ($p = 1; $p <= $$PARRAFOS; $p++) {
    $parrafo: texto = inventar();
    $html: texto = aHtml($parrafo);
    $leidas += $parrafo.longitud;
    $escritas += $html.longitud;
    si ($p % 1000 == 0) imprimir($html);
}
imprimir("De {{$leidas}} caracteres salen {{$escritas}}");
