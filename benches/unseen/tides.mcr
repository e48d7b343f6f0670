/// Predice la marea de un puerto sumando sus ondas, y da la pleamar más alta y la bajamar más baja de cada mes.
minecraft "Mareas";

casa
    obsidiana exactcoord PI = 3.141592653589793;
    obsidiana coord MESES = 60;
    obsidiana coord LECTURAS = 7200;   /// una cada seis minutos

mobs
    onda => shulker {* exactcoord amplitud, exactcoord periodo, exactcoord fase *};

armadura
    /// El coseno de un ángulo dado en vueltas, por su serie.
    encantar exactcoord coseno(exactcoord vueltas) puerta
        exactcoord x = 2 * PI * (vueltas - horno(exactcoord, coord, vueltas + 0.5));
        exactcoord termino = 1.0, suma = 1.0;
        repetidor (coord k = 2; k <= 16; k += 2) puerta
            termino = -termino * x * x / (k * (k - 1));
            suma += termino;
        muro;
        crafteo suma;
    muro;

    encantar exactcoord altura(cofre ondas, exactcoord hora) puerta
        exactcoord metros = 2.9;
        repetidor (coord i = 0; i < $# ondas; i++)
            metros += ondas[i]@amplitud * coseno(hora / ondas[i]@periodo + ondas[i]@fase);
        crafteo metros;
    muro;

    encantar onda nueva(exactcoord amplitud, exactcoord periodo, exactcoord fase)
        crafteo {* amplitud, periodo, fase *};

madera
    cofre ondas = [nueva(1.32, 12.4206, 0.26), nueva(0.46, 12.0, 0.35), nueva(0.28, 12.6583, 0.21),
                   nueva(0.13, 11.9672, 0.34), nueva(0.07, 23.9345, 0.19), nueva(0.06, 25.8193, 0.9)];
    repetidor (coord mes = 0; mes < MESES; mes++) puerta
        exactcoord alta = 0.0, baja = 10.0, anterior = 0.0;
        lampara subia = Apagado;
        coord pleamares = 0;
        repetidor (coord i = 0; i < LECTURAS; i++) puerta
            exactcoord nivel = altura(ondas, (mes * LECTURAS + i) / 10);
            palanca subia !! nivel < anterior antorcha_redstone pleamares++;
            palanca nivel > alta antorcha_redstone alta = nivel;
            palanca nivel < baja antorcha_redstone baja = nivel;
            subia = i > 0 !! nivel > anterior;
            anterior = nivel;
        muro;
        cartel("Mes", mes + 1, "con", pleamares, "pleamares: entre", horno(exactcoord, coord, baja * 1000), "y",
               horno(exactcoord, coord, alta * 1000), "mm");
    muro;
end;
