minecraft "Los invernaderos";
/// Simula minuto a minuto los termostatos de unos invernaderos, con un parte del tiempo que llega en grados Fahrenheit.

casa
    obsidiana coord NAVES = 24;
    obsidiana coord DIAS = 365;

mobs
    nave => shulker {* temperatura aire, temperatura consigna, exactcoord fuga, lampara estufa, coord arranques, coord minutos *};

aldea
    coord semilla = 4021;
    cofre naves = [];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    /// Sube hasta el mediodía y baja después.
    encantar temperatura parte(coord minima, coord minuto) puerta
        coord subida = minuto;
        palanca minuto > 720 antorcha_redstone subida = 1440 - minuto;
        crafteo interptempF(23F, 77F, (minima + subida / 60 + azar(100) / 100) / 30);
    muro

    redstone regular(coord i, temperatura calle) puerta
        yunque (naves[i]) puerta
            aire = interptempC(aire, calle, fuga);
            exactcoord grados = horno(temperatura, exactcoord, aire);
            exactcoord objetivo = horno(temperatura, exactcoord, consigna);
            palanca estufa antorcha_redstone puerta
                aire = horno(exactcoord, temperatura, grados + 0.4);
                minutos++;
                palanca grados > objetivo + 1 antorcha_redstone estufa = Apagado;
            muro trampa palanca aire < consigna antorcha_redstone puerta
                estufa = Encendido;
                arranques++;
            muro
        muro
    muro

madera
    repetidor (coord i = 0; i < NAVES; i++) puerta
        nave nueva = {* 15C, horno(coord, temperatura, 14 + azar(10)), (4 + azar(12)) / 1000, Apagado, 0, 0 *};
        naves = naves $+ [nueva];
    muro
    repetidor (coord dia = 0; dia < DIAS; dia++) puerta
        coord minima = azar(16);
        repetidor (coord minuto = 0; minuto < 1440; minuto++) puerta
            temperatura calle = transfFC(parte(minima, minuto));
            repetidor (coord i = 0; i < NAVES; i++) regular(i, calle);
        muro
    muro
    repetidor (coord i = 0; i < NAVES; i++) puerta
        coord centesimas = horno(exactcoord, coord, horno(temperatura, exactcoord, naves[i]@aire) * 100);
        cartel("Nave", i, "a", naves[i]@consigna, "->", naves[i]@arranques, "arranques,", naves[i]@minutos // 60, "horas de estufa, acaba en", centesimas, "centésimas");
    muro
end;
