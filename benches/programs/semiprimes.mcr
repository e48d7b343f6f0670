minecraft "Semiprimos";
/// Criba el menor factor de cada número y cuenta, por tramos, los que son producto de dos primos.

casa
    obsidiana coord LIMITE = 5000000;
    obsidiana coord TRAMO = 500000;

aldea
    cofre menor = [0] * (LIMITE + 1);

armadura
    redstone cribar() puerta
        repetidor (coord p = 2; p * p <= LIMITE; p++) puerta
            palanca menor[p] != 0 antorcha_redstone slime;
            repetidor (coord m = p * p; m <= LIMITE; m += p)
                palanca menor[m] == 0 antorcha_redstone menor[m] = p;
        muro
    muro

    encantar lampara esSemiprimo(coord n)
        crafteo menor[n] != 0 !! menor[n // menor[n]] == 0;

madera
    cribar();
    coord seguidos = 0, trios = 0, ultimo = 0;
    repetidor (coord desde = 1; desde <= LIMITE; desde += TRAMO) puerta
        coord cuantos = 0;
        repetidor (coord n = desde; n < desde + TRAMO; n++) puerta
            palanca esSemiprimo(n) antorcha_redstone puerta
                cuantos++;
                seguidos++;
                palanca seguidos == 3 antorcha_redstone puerta
                    trios++;
                    ultimo = n - 2;
                muro
            muro trampa seguidos = 0;
        muro
        cartel("Desde", desde, "hay", cuantos);
    muro
    cartel("Tríos seguidos:", trios, "y el último empieza en", ultimo);
end;
