minecraft "Noche de bingo";
/// Juega partidas de bingo: cada cartón es un conjunto de números del que se tachan las bolas que salen.

casa
    obsidiana coord PARTIDAS = 1200;
    obsidiana coord JUGADORES = 200;
    obsidiana coord BOLAS = 90;
    obsidiana coord CASILLAS = 15;

aldea
    coord semilla = 9015;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar inventario nuevoCarton() puerta
        inventario carton = {: :};
        nether ($# carton < CASILLAS) carton = carton ©+ (1 + azar(BOLAS));
        crafteo carton;
    muro

madera
    coord totalBolas = 0, empates = 0, casiGanan = 0;
    repetidor (coord partida = 1; partida <= PARTIDAS; partida++) puerta
        cofre cartones = [];
        repetidor (coord j = 0; j < JUGADORES; j++) cartones = cartones $+ [nuevoCarton()];

        inventario cantadas = {: :};
        inventario ganadores = {: :};
        nether (©ε ganadores) puerta
            coord bola = 1 + azar(BOLAS);
            palanca cantadas ©Þ bola antorcha_redstone slime;
            cantadas = cantadas ©+ bola;
            repetidor (coord j = 0; j < JUGADORES; j++)
                palanca cartones[j] ©Þ bola antorcha_redstone puerta
                    cartones[j] = cartones[j] ©- bola;
                    palanca ©ε cartones[j] antorcha_redstone ganadores = ganadores ©+ j;
                muro
        muro

        inventario esperadas = {: :};
        repetidor (coord j = 0; j < JUGADORES; j++)
            palanca $# cartones[j] == 1 antorcha_redstone puerta
                esperadas = esperadas ©µ cartones[j];
                casiGanan++;
            muro

        totalBolas += $# cantadas;
        palanca $# ganadores > 1 antorcha_redstone empates++;
        palanca partida % 100 == 0 antorcha_redstone
            cartel("Partida", partida, "ganan", ganadores, "y otros esperaban", esperadas);
    muro
    cartel("Bolas cantadas:", totalBolas);
    cartel("Empates:", empates);
    cartel("Cartones a falta de un número:", casiGanan);
end;
