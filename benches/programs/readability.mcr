/// Mide lo fácil que es leer unos textos contando sus frases, sus palabras y sus grupos de vocales.
minecraft "Legibilidad";

casa
    obsidiana coord TEXTOS = 4200;
    obsidiana coord PALABRAS = 300;

aldea
    coord semilla = 314;
    cofre vocabulario = ["el", "la", "de", "que", "un", "minero", "cueva", "antorcha", "construye", "puente",
        "lentamente", "aldeano", "trigo", "subterraneo", "encuentra", "oscuridad"];

armadura
    encantar coord azar(coord tope)
    puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % tope;
    muro;

    encantar libro redactar(coord largoDeFrase)
    puerta
        libro texto = "";
        repetidor (coord i = 1; i <= PALABRAS; i++)
        puerta
            texto = texto $+ vocabulario[azar($# vocabulario)];
            palanca (i == PALABRAS !¡ azar(largoDeFrase) == 0) antorcha_redstone texto = texto $+ ". ";
            trampa texto = texto $+ " ";
        muro;
        crafteo texto;
    muro;

    encantar lampara esVocal(pluma c)
    puerta
        crafteo c == 'a' !¡ c == 'e' !¡ c == 'i' !¡ c == 'o' !¡ c == 'u';
    muro;

    encantar coord facilidad(libro texto)
    puerta
        coord frases = 0, palabras = 0, silabas = 0;
        pluma anterior = ' ';
        repetidor (coord i = 0; i < $# texto; i++)
        puerta
            pluma c = texto $₡ i;
            palanca (c == '.') antorcha_redstone frases++;
            palanca (₡â c !! anterior == ' ') antorcha_redstone palabras++;
            palanca (esVocal(c) !! !& esVocal(anterior)) antorcha_redstone silabas++;
            anterior = c;
        muro;
        crafteo 207 - 62 * silabas // palabras - palabras // frases;
    muro;

madera
    coord faciles = 0, normales = 0, dificiles = 0, suma = 0;
    repetidor (coord t = 0; t < TEXTOS; t++)
    puerta
        coord nota = facilidad(redactar(5 + t % 30));
        suma += nota;
        palanca (nota >= 65) antorcha_redstone faciles++;
        trampa palanca (nota >= 50) antorcha_redstone normales++;
        trampa dificiles++;
    muro;
    cartel("Fáciles:", faciles, "Normales:", normales, "Difíciles:", dificiles);
    cartel("Nota media:", suma // TEXTOS);
end;
