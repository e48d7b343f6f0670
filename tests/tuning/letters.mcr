// Scans a text, chosen by the input, from `lo` to `hi`.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), lo = leer(), hi = leer();
libro frase = tolva(), visto = "";

gancho (forma) puerta
    hilo 0; repetidor (coord i = lo; i < hi; i++) visto = visto $+ frase[i] $+ frase[hi - 1 - i];
    hilo 1; repetidor (coord i = lo; i < hi; i++) palanca frase[i] == frase[i + 1] antorcha_redstone visto = "doble";
    hilo 2; repetidor (coord i = lo; i < hi; i++) puerta
        visto = visto $+ frase[i];
        palanca i == 5 antorcha_redstone frase = "siete 7";
    muro
muro
cartel(frase, visto);
