/// Reparte los tomos de un estante, en orden, entre varios copistas: busca por mitades la menor carga con la que bastan.
minecraft "Copistas";

casa
    obsidiana coord TOMOS = 20000;
    obsidiana coord EQUIPOS = 200;

aldea
    coord semilla = 1450;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar coord necesarios(cofre paginas, coord tope) puerta
        coord copistas = 1, carga = 0;
        repetidor (coord i = 0; i < $# paginas; i++) puerta
            palanca carga + paginas[i] > tope antorcha_redstone puerta
                copistas++;
                carga = 0;
            muro;
            carga += paginas[i];
        muro;
        crafteo copistas;
    muro;

    encantar coord menorCarga(cofre paginas, coord copistas) puerta
        coord bajo = 0, alto = 0;
        repetidor (coord i = 0; i < $# paginas; i++) puerta
            palanca paginas[i] > bajo antorcha_redstone bajo = paginas[i];
            alto += paginas[i];
        muro;
        nether (bajo < alto) puerta
            coord medio = (bajo + alto) // 2;
            palanca necesarios(paginas, medio) <= copistas antorcha_redstone alto = medio;
            trampa bajo = medio + 1;
        muro;
        crafteo bajo;
    muro;

madera
    cofre paginas = [0] * TOMOS;
    repetidor (coord i = 0; i < TOMOS; i++) paginas[i] = 40 + azar(900);
    repetidor (coord equipo = 1; equipo <= EQUIPOS; equipo++) puerta
        coord copistas = 25 * equipo;
        cartel("Con", copistas, "copistas, el más cargado copia", menorCarga(paginas, copistas), "páginas");
    muro;
end;
