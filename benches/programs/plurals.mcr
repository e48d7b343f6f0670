/// Inventa frases y las pasa al plural palabra por palabra, según la letra en que acaba cada una.
minecraft "Plurales";

casa
    obsidiana coord FRASES = 160000;

aldea
    cofre articulos = ["el", "la", "un", "una"];
    cofre silabas = ["ba", "cor", "de", "fi", "gra", "lu", "man", "pe", "ri", "to", "ver"];
    cofre finales = ["dor", "nal", "ta", "llo", "riz", "che", "sis", "dad", "voz", "rey", "nix"];
    coord semilla = 1492;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar libro inventarFrase() puerta
        libro frase = articulos[azar($# articulos)];
        repetidor (coord palabras = 3 + azar(5); palabras > 0; palabras--) puerta
            frase = frase $+ " ";
            repetidor (coord n = 1 + azar(2); n > 0; n--) frase = frase $+ silabas[azar($# silabas)];
            frase = frase $+ finales[azar($# finales)];
        muro;
        crafteo frase;
    muro;

    encantar libro plural(libro palabra) puerta
        palanca palabra == "el" antorcha_redstone crafteo "los";
        palanca palabra == "un" antorcha_redstone crafteo "unos";
        coord ultima = $# palabra - 1;
        gancho (palabra $₡ ultima) puerta
            hilo 'a', 'e', 'i', 'o', 'u'; crafteo palabra $+ "s";
            hilo 's', 'x'; crafteo palabra;
            hilo 'z'; crafteo (palabra $< ultima) $+ "ces";
        muro;
        crafteo palabra $+ "es";
    muro;

    encantar libro fraseEnPlural(libro frase) puerta
        libro resultado = "";
        coord inicio = 0;
        repetidor (coord i = 0; i < $# frase; i++) puerta
            palanca frase $₡ i == ' ' antorcha_redstone puerta
                resultado = resultado $+ plural(frase $>< [inicio, i]) $+ " ";
                inicio = i + 1;
            muro;
        muro;
        crafteo resultado $+ plural(frase $>< [inicio, $# frase]);
    muro;

madera
    coord ganadas = 0, conCes = 0;
    repetidor (coord n = 1; n <= FRASES; n++) puerta
        libro una = inventarFrase();
        libro varias = fraseEnPlural(una);
        ganadas += $# varias - $# una;
        palanca varias $@ "ces" >= 0 antorcha_redstone conCes++;
        palanca n % 2000 == 0 antorcha_redstone cartel(una, "->", varias);
    muro;
    cartel("Letras ganadas:", ganadas);
    cartel("Frases con algún plural en -ces:", conCes);
end;
