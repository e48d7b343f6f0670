minecraft "El ahorcado";
/// Juega muchas partidas de ahorcado con conjuntos de letras y cuenta cuántas gana.

casa
    obsidiana coord PARTIDAS = 110000;
    obsidiana coord VIDAS = 8;
    obsidiana libro BOLSA = "aaaaeeeeoooiiurrrsssnnllddccttmpbgvfhjz";

aldea
    coord semilla = 19;
    cofre palabras = ["esmeralda", "antorcha", "calabaza", "murcielago", "diamante", "esqueleto",
                      "zanahoria", "caldero", "arena", "fortaleza", "escalera", "tridente"];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro tablero(libro palabra, inventario dichas) puerta
        libro texto = "";
        repetidor (coord i = 0; i < $# palabra; i++)
            palanca dichas ©Þ palabra[i] antorcha_redstone texto = texto $+ palabra[i];
            trampa texto = texto $+ '_';
        crafteo texto;
    muro

madera
    coord ganadas = 0, intentos = 0;
    inventario finales = {: :};
    repetidor (coord partida = 1; partida <= PARTIDAS; partida++) puerta
        libro palabra = palabras[azar($# palabras)];
        inventario dichas = {: :};
        libro visible = tablero(palabra, dichas);
        coord fallos = 0;
        nether (fallos < VIDAS !! visible $@ '_' >= 0) puerta
            pluma letra = BOLSA[azar($# BOLSA)];
            palanca dichas ©Þ letra antorcha_redstone slime;
            dichas = dichas ©+ letra;
            intentos++;
            palanca palabra $@ letra >= 0 antorcha_redstone visible = tablero(palabra, dichas);
            trampa fallos++;
        muro
        palanca visible == palabra antorcha_redstone ganadas++;
        finales = finales ©+ visible;
        palanca partida % 10000 == 0 antorcha_redstone cartel("Partida", partida, visible, "con", fallos, "fallos");
    muro
    cartel("Ganadas:", ganadas, "Intentos:", intentos, "Tableros distintos:", $# finales);
end;
