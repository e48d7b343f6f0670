/// Juega a hundir la flota: cada barco es un conjunto de casillas, y tras un acierto se dispara a las casillas vecinas.
minecraft "Hundir la flota";
casa
    obsidiana coord TORNEOS = 20;
    obsidiana coord PARTIDAS = 2100;
    obsidiana coord LADO = 10;
aldea
    coord semilla = 1805;
armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar inventario botar(coord eslora) puerta
        coord inicio = azar(LADO - eslora + 1), linea = azar(LADO);
        lampara tumbado = azar(2) == 0;
        inventario barco = {: :};
        repetidor (coord i = inicio; i < inicio + eslora; i++) puerta
            palanca tumbado antorcha_redstone barco = barco ©+ (linea * LADO + i);
            trampa barco = barco ©+ (i * LADO + linea);
        muro;
        crafteo barco;
    muro;

    encantar inventario colocarFlota() puerta
        cofre esloras = [5, 4, 3, 3, 2];
        inventario flota = {: :};
        repetidor (coord i = 0; i < $#esloras; i++) puerta
            inventario barco = botar(esloras[i]);
            nether (!& ©ε (barco ©¡ flota)) barco = botar(esloras[i]);
            flota = flota ©µ barco;
        muro;
        crafteo flota;
    muro;

    encantar coord hundir(inventario flota) puerta
        inventario disparos = {: :};
        cofre pistas = [];
        coord leidas = 0;
        nether (!& ©ε flota) puerta
            coord casilla;
            palanca leidas < $#pistas antorcha_redstone puerta
                casilla = pistas[leidas];
                leidas++;
            muro trampa casilla = azar(LADO * LADO);
            palanca disparos ©Þ casilla antorcha_redstone slime;
            disparos = disparos ©+ casilla;
            palanca flota ©Þ casilla antorcha_redstone puerta
                flota = flota ©- casilla;
                palanca casilla % LADO > 0 antorcha_redstone pistas = pistas $+ [casilla - 1];
                palanca casilla % LADO < LADO - 1 antorcha_redstone pistas = pistas $+ [casilla + 1];
                palanca casilla >= LADO antorcha_redstone pistas = pistas $+ [casilla - LADO];
                palanca casilla < LADO * (LADO - 1) antorcha_redstone pistas = pistas $+ [casilla + LADO];
            muro;
        muro;
        crafteo $#disparos;
    muro;
madera
    repetidor (coord torneo = 1; torneo <= TORNEOS; torneo++) puerta
        coord total = 0, mejor = LADO * LADO;
        repetidor (coord partida = 0; partida < PARTIDAS; partida++) puerta
            coord tiros = hundir(colocarFlota());
            total += tiros;
            palanca tiros < mejor antorcha_redstone mejor = tiros;
        muro;
        cartel("Torneo", torneo, "con", total, "disparos; la mejor partida necesitó", mejor);
    muro;
end;
