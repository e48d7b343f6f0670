// Lee ficheros de ajustes con líneas "clave = valor" y comentarios, los guarda en un Objeto y completa lo que falta.
$$LOTES: numero = 28;
$$FICHEROS: numero = 5000;
$$CLAVES: texto[] = ["volumen", "brillo", "distancia", "idioma", "sombras", "musica"];
$$IDIOMAS: texto[] = ["es", "en", "gl", "eu"];
$$FABRICA: Objeto = { volumen: 50, brillo: 70, distancia: 12, idioma: "es", sombras: verdadero, musica: falso };

$semilla: numero = 1985;

funcion azar($n: numero): numero {
    $semilla = $semilla * 16807 % 2147483647;
    devolver $semilla % $n;
}

funcion redactar(): texto {
    $fichero: texto = "# ajustes del jugador\n";
    para ($i = 0; $i < $$CLAVES.longitud; $i++) {
        si (azar(4) == 0) continuar;
        si (azar(8) == 0) $fichero += "# ";
        $fichero += $$CLAVES[$i] + " = ";
        si ($i < 3) $fichero += azar(100);
        siNo si ($i == 3) $fichero += $$IDIOMAS[azar(4)];
        siNo si (azar(2) == 0) $fichero += "si";
        siNo $fichero += "no";
        $fichero += "\n";
    }
    devolver $fichero;
}

funcion interpretar($valor: texto): Objeto {
    si ($valor == "si") devolver verdadero;
    si ($valor == "no") devolver falso;
    si ($valor[0] >= "0" && $valor[0] <= "9") devolver aNum($valor);
    devolver $valor;
}

funcion cargar($fichero: texto): Objeto {
    $ajustes: Objeto = $$FABRICA;
    $clave: texto = "";
    $palabra: texto = "";
    $comentario: booleano = falso;
    para ($i = 0; $i < $fichero.longitud; $i++) {
        $letra: texto = $fichero[$i];
        si ($letra == "\n") {
            si ($clave != "") $ajustes[$clave] = interpretar($palabra);
            $clave = "";
            $palabra = "";
            $comentario = falso;
        } siNo si ($comentario || $letra == "#") {
            $comentario = verdadero;
        } siNo si ($letra == "=") {
            $clave = $palabra;
            $palabra = "";
        } siNo si ($letra != " ") {
            $palabra += $letra;
        }
    }
    devolver $ajustes;
}

para ($lote = 1; $lote <= $$LOTES; $lote++) {
    $volumen: numero = 0;
    $exigentes: numero = 0;
    $traducidos: numero = 0;
    para ($n = 0; $n < $$FICHEROS; $n++) {
        $ajustes: Objeto = cargar(redactar());
        si ($ajustes.musica) $volumen += $ajustes.volumen;
        si ($ajustes.sombras && $ajustes.distancia > $ajustes.brillo) $exigentes++;
        si ($ajustes.idioma != "es") $traducidos++;
    }
    imprimir("Lote {{$lote}}: volumen total {{$volumen}}, {{$exigentes}} exigentes y {{$traducidos}} en otro idioma");
}
