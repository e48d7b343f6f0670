minecraft "Separador de sílabas";
/// Inventa palabras, las separa en sílabas con guiones y cuenta cuántas hay de cada largo.

casa
    obsidiana coord PALABRAS = 540000;
    obsidiana cofre INICIOS = ["b", "c", "d", "f", "l", "m", "n", "p", "r", "s", "t", "ch", "br", "cl", "pl", "tr"];
    obsidiana cofre NUCLEOS = ["a", "e", "i", "o", "u", "a", "e", "o", "ia", "ue", "ea", "eo"];
    obsidiana libro FINALES = "nsrl";

aldea
    coord semilla = 1492;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro inventar() puerta
        libro palabra = "";
        coord trozos = 1 + azar(4);
        repetidor (coord i = 0; i < trozos; i++) puerta
            palabra = palabra $+ INICIOS[azar($# INICIOS)] $+ NUCLEOS[azar($# NUCLEOS)];
            palanca azar(4) == 0 antorcha_redstone palabra = palabra $+ FINALES[azar($# FINALES)];
        muro
        crafteo palabra;
    muro

    encantar lampara esFuerte(pluma letra) crafteo letra == 'a' !¡ letra == 'e' !¡ letra == 'o';

    encantar lampara esVocal(pluma letra) crafteo esFuerte(letra) !¡ letra == 'i' !¡ letra == 'u';

    encantar lampara vanJuntas(pluma a, pluma b) puerta
        palanca b == 'h' antorcha_redstone crafteo a == 'c';
        palanca b == 'l' !¡ b == 'r' antorcha_redstone crafteo a == b !¡ "bcfpt" $@ a >= 0;
        crafteo Apagado;
    muro

    encantar lampara empiezaSilaba(libro palabra, coord i) puerta
        palanca esVocal(palabra[i]) antorcha_redstone crafteo esFuerte(palabra[i]) !! esFuerte(palabra[i - 1]);
        palanca i + 1 == $# palabra !¡ vanJuntas(palabra[i - 1], palabra[i]) antorcha_redstone crafteo Apagado;
        crafteo esVocal(palabra[i + 1]) !¡ vanJuntas(palabra[i], palabra[i + 1]);
    muro

    encantar libro separar(libro palabra) puerta
        libro resultado = "";
        coord desde = 0;
        repetidor (coord i = 1; i < $# palabra; i++)
            palanca empiezaSilaba(palabra, i) antorcha_redstone puerta
                resultado = resultado $+ (palabra $>< [desde, i]) $+ "-";
                desde = i;
            muro
        crafteo resultado $+ (palabra $>< [desde, $# palabra]);
    muro

madera
    cofre cuantas = [0] * 9;
    libro masLarga = "";
    repetidor (coord n = 1; n <= PALABRAS; n++) puerta
        libro palabra = inventar();
        libro separada = separar(palabra);
        coord silabas = $# separada - $# palabra + 1;
        cuantas[silabas] += 1;
        palanca $# separada > $# masLarga antorcha_redstone masLarga = separada;
        palanca n % 20000 == 0 antorcha_redstone cartel(palabra, "se separa", separada);
    muro
    repetidor (coord s = 1; s <= 8; s++) cartel("De", s, "sílabas:", cuantas[s]);
    cartel("La más larga:", masLarga);
end;
