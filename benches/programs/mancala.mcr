/// Dos jugadores de mancala miran varias jugadas por delante, con recursión, antes de elegir qué hoyo sembrar.
minecraft "Mancala";
casa
    obsidiana coord NIVELES = 6;
mobs
    jugada => shulker {* coord hoyo, coord ventaja *};
armadura
    /// Los hoyos 0 a 5 y el granero 6 son de quien mueve; el tablero se devuelve girado hacia el rival.
    encantar cofre sembrar(cofre tablero, coord hoyo) puerta
        coord mano = tablero[hoyo];
        tablero[hoyo] = 0;
        nether (mano > 0) puerta
            hoyo = (hoyo + 1) % 13;
            tablero[hoyo] += 1;
            mano--;
        muro;
        palanca hoyo < 6 !! tablero[hoyo] == 1 antorcha_redstone puerta
            tablero[6] += tablero[12 - hoyo];
            tablero[12 - hoyo] = 0;
        muro;
        cofre girado = [0] * 14;
        repetidor (coord i = 0; i < 7; i++) puerta
            girado[i] = tablero[i + 7];
            girado[i + 7] = tablero[i];
        muro;
        crafteo girado;
    muro;

    encantar jugada pensar(cofre tablero, coord nivel) puerta
        jugada mejor = {* -1, tablero[6] - tablero[13] *};
        palanca nivel == 0 antorcha_redstone crafteo mejor;
        repetidor (coord hoyo = 0; hoyo < 6; hoyo++) puerta
            palanca tablero[hoyo] == 0 antorcha_redstone slime;
            jugada respuesta = pensar(sembrar(tablero, hoyo), nivel - 1);
            palanca mejor@hoyo < 0 !¡ -respuesta@ventaja > mejor@ventaja antorcha_redstone
                mejor = {* hoyo, -respuesta@ventaja *};
        muro;
        crafteo mejor;
    muro;

    redstone jugar(cofre niveles) puerta
        cofre tablero = [4, 4, 4, 4, 4, 4, 0] * 2;
        coord turnos = 0;
        jugada elegida = pensar(tablero, niveles[0]);
        nether (elegida@hoyo >= 0) puerta
            tablero = sembrar(tablero, elegida@hoyo);
            turnos++;
            elegida = pensar(tablero, niveles[turnos % 2]);
        muro;
        coord ventaja = elegida@ventaja;
        palanca turnos % 2 == 1 antorcha_redstone ventaja = -ventaja;
        cartel("Niveles", niveles, "tras", turnos, "turnos: ventaja del primero", ventaja);
    muro;
madera
    repetidor (coord primero = 1; primero <= NIVELES; primero++)
        repetidor (coord segundo = 1; segundo <= primero; segundo++) jugar([primero, segundo]);
end;
