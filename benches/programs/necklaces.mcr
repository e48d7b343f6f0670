minecraft "Collares";
/// Genera por recursión los collares de cuentas de colores, una vez cada uno aunque se gire, y cuenta los bien alternados.

casa
    obsidiana coord COLORES = 4;
    obsidiana coord MAS_LARGO = 13;

aldea
    cofre cuentas = [0] * (MAS_LARGO + 1);
    coord collares, sinRepeticion, alternados;

armadura
    encantar lampara alterna(coord n) puerta
        repetidor (coord i = 1; i < n; i++)
            palanca cuentas[i] == cuentas[i + 1] antorcha_redstone crafteo Apagado;
        crafteo cuentas[n] != cuentas[1];
    muro

    /// Las cuentas van de la 1 a la n; periodo es el largo del motivo que repiten las ya puestas.
    redstone ensartar(coord puesto, coord periodo, coord n) puerta
        palanca puesto > n antorcha_redstone puerta
            palanca n % periodo == 0 antorcha_redstone puerta
                collares++;
                palanca periodo == n antorcha_redstone sinRepeticion++;
                palanca alterna(n) antorcha_redstone alternados++;
            muro
            crafteo;
        muro
        cuentas[puesto] = cuentas[puesto - periodo];
        ensartar(puesto + 1, periodo, n);
        repetidor (coord color = cuentas[puesto - periodo] + 1; color < COLORES; color++) puerta
            cuentas[puesto] = color;
            ensartar(puesto + 1, puesto, n);
        muro
    muro

madera
    repetidor (coord n = 2; n <= MAS_LARGO; n++) puerta
        collares = 0;
        sinRepeticion = 0;
        alternados = 0;
        ensartar(1, 1, n);
        cartel(n, "cuentas:", collares, "collares,", sinRepeticion, "sin motivo repetido y", alternados, "alternados");
    muro
end;
