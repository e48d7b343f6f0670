minecraft "Raíces de palabras";
/// Inventa frases, las parte en palabras y deja cada una en su raíz quitándole la terminación más larga que tenga.

casa
    obsidiana coord FRASES = 92000;

aldea
    coord semilla = 5;
    cofre raices = ["cant", "camin", "pint", "libr", "mar", "trabaj", "sal", "jardin", "cocin", "viaj", "am", "orden"];
    cofre finales = ["amientos", "amiento", "adores", "amente", "ador", "ando", "eros", "aba", "ero", "ar", "as", "os", "a", "o"];

armadura
    encantar coord azar(coord n)
    puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar libro inventarFrase()
    puerta
        libro frase = "";
        coord palabras = 4 + azar(6);
        repetidor (coord i = 0; i < palabras; i++)
        puerta
            frase = frase $+ raices[azar($# raices)];
            palanca azar(5) > 0 antorcha_redstone frase = frase $+ finales[azar($# finales)];
            frase = frase $+ ' ';
        muro;
        crafteo frase;
    muro;

    /// La raíz conserva al menos tres letras.
    encantar libro raiz(libro palabra)
    puerta
        repetidor (coord i = 0; i < $# finales; i++)
        puerta
            coord corte = $# palabra - $# finales[i];
            palanca corte >= 3 !! palabra $>< [corte, $# palabra] == finales[i] antorcha_redstone
                crafteo palabra $< corte;
        muro;
        crafteo palabra;
    muro;

madera
    coord quitadas = 0, intactas = 0;
    repetidor (coord n = 1; n <= FRASES; n++)
    puerta
        libro frase = inventarFrase();
        libro resumen = "";
        coord inicio = 0;
        repetidor (coord i = 0; i < $# frase; i++)
            palanca frase[i] == ' ' antorcha_redstone
            puerta
                libro palabra = frase $>< [inicio, i];
                libro corta = raiz(palabra);
                palanca $# corta == $# palabra antorcha_redstone intactas++;
                resumen = resumen $+ corta $+ '-';
                inicio = i + 1;
            muro;
        quitadas += $# frase - $# resumen;
        palanca n % 4000 == 0 antorcha_redstone cartel(frase $+ "=> " $+ resumen);
    muro;
    cartel("Letras quitadas:", quitadas);
    cartel("Palabras intactas:", intactas);
end;
