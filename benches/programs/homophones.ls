// Inventa apellidos, escribe cada uno tal como suena y cuenta los que se confunden al oído con los de una lista.

$$APELLIDOS: numero = 500000;
$$INICIOS: texto[] = ["b", "v", "c", "z", "s", "g", "j", "ll", "y", "h", "ch", "r", "m", "n", "l", "qu"];
$$VOCALES: texto = "aeiou";
$$BUSCADOS: texto[] = ["vaca", "cano", "llanes", "gimenez", "chavez", "olla", "quiroz", "celaya"];
$semilla: numero = 1918;

funcion azar($tope: numero): numero {
    $semilla = $semilla * 48271 % 2147483647;
    devolver $semilla % $tope;
}

funcion inventar(): texto {
    $apellido: texto = "";
    para ($silabas: numero = 2 + azar(3); $silabas > 0; $silabas--) {
        $apellido += $$INICIOS[azar($$INICIOS.longitud)] + $$VOCALES[azar(5)];
    }
    si (azar(3) == 0) { $apellido += "z"; }
    devolver $apellido;
}

funcion sonido($palabra: texto): texto {
    $clave: texto = "";
    para ($i: numero = 0; $i < $palabra.longitud; $i++) {
        $letra: texto = $palabra[$i];
        $sigue: texto = "";
        si ($i + 1 < $palabra.longitud) { $sigue = $palabra[$i + 1]; }
        $suave: booleano = $sigue == "e" || $sigue == "i";
        segun ($letra) {
            caso "h": romper;
            caso "v": $clave += "b"; romper;
            caso "z": $clave += "s"; romper;
            caso "q": $clave += "k"; $i++; romper;
            caso "c":
                si ($sigue == "h") { $clave += "x"; } siNo si ($suave) { $clave += "s"; } siNo { $clave += "k"; }
                romper;
            caso "g":
                si ($suave) { $clave += "j"; } siNo { $clave += "g"; }
                romper;
            caso "l":
                si ($sigue == "l") { $clave += "y"; $i++; } siNo { $clave += "l"; }
                romper;
            pordefecto: $clave += $letra;
        }
    }
    devolver $clave;
}

$claves: texto[] = [];
$parecidos: numero[] = [];
para ($b: numero = 0; $b < $$BUSCADOS.longitud; $b++) {
    $claves.agregar(sonido($$BUSCADOS[$b]));
    $parecidos.agregar(0);
}

$fieles: numero = 0;
para ($n: numero = 0; $n < $$APELLIDOS; $n++) {
    $apellido: texto = inventar();
    $clave: texto = sonido($apellido);
    si ($clave == $apellido) { $fieles++; }
    para ($b: numero = 0; $b < $claves.longitud; $b++) {
        si ($clave == $claves[$b] && $apellido != $$BUSCADOS[$b]) { $parecidos[$b]++; }
    }
}

para ($b: numero = 0; $b < $claves.longitud; $b++) {
    imprimir("{{$$BUSCADOS[$b]}} suena {{$claves[$b]}}, igual que otros {{$parecidos[$b]}}");
}
imprimir("Se escriben como suenan: {{$fieles}}");
