/// Ordena muñecas rusas por inserción y busca la serie más larga en la que cada una cabe dentro de la siguiente.
minecraft "Muñecas rusas";
casa
    obsidiana coord TALLERES = 100;
    obsidiana coord MUÑECAS = 700;
mobs
    muñeca => shulker {* coord ancho, coord alto, coord gramos *};
aldea
    coord semilla = 1890;
armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar cofre ordenar(cofre estante) puerta
        repetidor (coord i = 1; i < $#estante; i++) puerta
            muñeca actual = estante[i];
            coord j = i;
            nether (j > 0 !! estante[j - 1]@ancho > actual@ancho) puerta
                estante[j] = estante[j - 1];
                j--;
            muro;
            estante[j] = actual;
        muro;
        crafteo estante;
    muro;

    encantar lampara cabe(muñeca chica, muñeca grande) puerta
        crafteo chica@ancho + 2 <= grande@ancho !! chica@alto + 2 <= grande@alto;
    muro;

    redstone anidar(coord taller, cofre estante) puerta
        cofre capas = [1] * $#estante;
        cofre dentro = [-1] * $#estante;
        coord mejor = 0;
        repetidor (coord i = 0; i < $#estante; i++) puerta
            repetidor (coord j = 0; j < i; j++) puerta
                palanca cabe(estante[j], estante[i]) !! capas[j] + 1 > capas[i] antorcha_redstone puerta
                    capas[i] = capas[j] + 1;
                    dentro[i] = j;
                muro;
            muro;
            palanca capas[i] > capas[mejor] antorcha_redstone mejor = i;
        muro;
        coord peso = 0;
        repetidor (coord i = mejor; i >= 0; i = dentro[i]) peso += estante[i]@gramos;
        cartel("Taller", taller, "anida", capas[mejor], "muñecas, que pesan", peso, "gramos");
    muro;
madera
    repetidor (coord taller = 1; taller <= TALLERES; taller++) puerta
        cofre estante = [];
        repetidor (coord i = 0; i < MUÑECAS; i++) puerta
            muñeca nueva = {* 10 + azar(300), 20 + azar(500), 5 + azar(200) *};
            estante = estante $+ [nueva];
        muro;
        anidar(taller, ordenar(estante));
    muro;
end;
