/// Arregla los espacios, los signos repetidos y las mayúsculas de unos párrafos escritos con descuido.
minecraft "Puntuación";

casa
    obsidiana coord PARRAFOS = 20000;
    obsidiana coord PALABRAS = 60;

aldea
    coord semilla = 1713;
    cofre vocabulario = ["el", "tren", "llega", "tarde", "porque", "nieva", "sobre", "la", "sierra", "y", "nadie", "espera"];
    cofre separadores = [" ", " ", " ", " ", " ", "  ", ", ", " ,", ",, ", ". ", " . ", "."];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar libro redactar() puerta
        libro texto = "";
        repetidor (coord i = 0; i < PALABRAS; i++) puerta
            texto = texto $+ vocabulario[azar($# vocabulario)];
            texto = texto $+ separadores[azar($# separadores)];
        muro;
        crafteo texto;
    muro;

    encantar libro corregir(libro texto) puerta
        libro limpio = "";
        pluma signo = ' ';
        lampara hueco = Apagado, mayuscula = Encendido;
        repetidor (coord i = 0; i < $# texto; i++) puerta
            pluma c = texto $₡ i;
            palanca ₡â c antorcha_redstone puerta
                palanca signo != ' ' antorcha_redstone limpio = limpio $+ signo;
                palanca hueco antorcha_redstone limpio = limpio $+ ' ';
                palanca mayuscula antorcha_redstone c = horno(coord, pluma, horno(pluma, coord, c) - 32);
                limpio = limpio $+ c;
                signo = ' ';
                hueco = Apagado;
                mayuscula = Apagado;
            muro
            trampa puerta
                hueco = Encendido;
                palanca c != ' ' antorcha_redstone signo = c;
                palanca c == '.' antorcha_redstone mayuscula = Encendido;
            muro;
        muro;
        crafteo limpio $+ '.';
    muro;

madera
    coord antes = 0, despues = 0;
    repetidor (coord n = 1; n <= PARRAFOS; n++) puerta
        libro borrador = redactar();
        libro limpio = corregir(borrador);
        antes += $# borrador;
        despues += $# limpio;
        palanca n % 500 == 0 antorcha_redstone cartel(limpio);
    muro;
    cartel("De", antes, "caracteres quedan", despues);
end;
