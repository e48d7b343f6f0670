minecraft "Sudoku";

casa
    obsidiana coord TABLEROS = 100;
    obsidiana coord PISTAS = 30;

aldea
    coord semilla = 2024;
    coord intentos = 0;
    cofre tablero = [[0] * 9] * 9;
    /// Las cifras que ya están en cada fila, columna y caja.
    cofre filas = [{: :}] * 9;
    cofre columnas = [{: :}] * 9;
    cofre cajas = [{: :}] * 9;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar coord caja(coord f, c) puerta
        crafteo f // 3 * 3 + c // 3;
    muro

    redstone poner(coord f, c, cifra) puerta
        tablero[f][c] = cifra;
        filas[f] = filas[f] ©+ cifra;
        columnas[c] = columnas[c] ©+ cifra;
        cajas[caja(f, c)] = cajas[caja(f, c)] ©+ cifra;
    muro

    redstone quitar(coord f, c) puerta
        coord cifra = tablero[f][c];
        tablero[f][c] = 0;
        filas[f] = filas[f] ©- cifra;
        columnas[c] = columnas[c] ©- cifra;
        cajas[caja(f, c)] = cajas[caja(f, c)] ©- cifra;
    muro

    encantar lampara resolver(coord casilla) puerta
        palanca casilla == 81 antorcha_redstone crafteo Encendido;
        coord f = casilla // 9, c = casilla % 9;
        palanca tablero[f][c] != 0 antorcha_redstone crafteo resolver(casilla + 1);
        repetidor (coord cifra = 1; cifra <= 9; cifra++) puerta
            palanca filas[f] ©Þ cifra !¡ columnas[c] ©Þ cifra !¡ cajas[caja(f, c)] ©Þ cifra antorcha_redstone slime;
            intentos++;
            poner(f, c, cifra);
            palanca resolver(casilla + 1) antorcha_redstone crafteo Encendido;
            quitar(f, c);
        muro
        crafteo Apagado;
    muro

    /// Rotar las cifras de un tablero lleno da otro igual de válido.
    redstone rotar(coord giro) puerta
        cofre antes = tablero;
        repetidor (coord i = 0; i < 81; i++) quitar(i // 9, i % 9);
        repetidor (coord f = 0; f < 9; f++)
            repetidor (coord c = 0; c < 9; c++) poner(f, c, (antes[f][c] + giro) % 9 + 1);
    muro

    /// Borra casillas de un tablero lleno hasta dejar solo las pistas.
    redstone borrar() puerta
        coord llenas = 81;
        nether (llenas > PISTAS) puerta
            coord f = azar(9), c = azar(9);
            palanca tablero[f][c] != 0 antorcha_redstone puerta
                quitar(f, c);
                llenas--;
            muro
        muro
    muro

madera
    resolver(0);
    coord resueltos = 0;
    repetidor (coord t = 0; t < TABLEROS; t++) puerta
        rotar(azar(8));
        borrar();
        palanca resolver(0) antorcha_redstone resueltos++;
    muro
    repetidor (coord f = 0; f < 9; f++) cartel(tablero[f]);
    cartel(resueltos, "tableros resueltos en", intentos, "intentos");
end;
