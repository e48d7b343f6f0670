/// Juega al blackjack plantándose en distintos totales y cuenta las manos ganadas, empatadas y perdidas.
minecraft "Blackjack";
casa
    obsidiana coord MANOS = 120000;
    obsidiana coord CARTAS = 208;
mobs
    mano => shulker {* coord puntos, coord ases, coord cartas *};
aldea
    coord semilla = 2121;
    cofre mazo = [0] * CARTAS;
    coord siguiente = CARTAS;
armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    redstone barajar() puerta
        repetidor (coord i = CARTAS - 1; i > 0; i--) puerta
            coord j = azar(i + 1);
            coord carta = mazo[i];
            mazo[i] = mazo[j];
            mazo[j] = carta;
        muro;
        siguiente = 0;
    muro;

    encantar mano pedir(mano m) puerta
        coord carta = mazo[siguiente];
        siguiente++;
        m@cartas += 1;
        gancho (carta) puerta
            hilo 1; puerta
                m@puntos += 11;
                m@ases += 1;
            muro
            hilo 11, 12, 13; m@puntos += 10;
            sensor; m@puntos += carta;
        muro;
        nether (m@puntos > 21 !! m@ases > 0) puerta
            m@puntos -= 10;
            m@ases -= 1;
        muro;
        crafteo m;
    muro;

    encantar mano jugar(coord tope) puerta
        mano m = {* 0, 0, 0 *};
        nether (m@puntos < tope) m = pedir(m);
        crafteo m;
    muro;
madera
    repetidor (coord i = 0; i < CARTAS; i++) mazo[i] = i % 13 + 1;
    repetidor (coord tope = 12; tope <= 20; tope++) puerta
        coord ganadas, empatadas, perdidas, naturales;
        repetidor (coord n = 0; n < MANOS; n++) puerta
            palanca siguiente > CARTAS - 52 antorcha_redstone barajar();
            mano jugador = jugar(tope);
            palanca jugador@puntos > 21 antorcha_redstone puerta
                perdidas++;
                slime;
            muro;
            palanca jugador@puntos == 21 !! jugador@cartas == 2 antorcha_redstone naturales++;
            mano banca = jugar(17);
            palanca banca@puntos > 21 !¡ jugador@puntos > banca@puntos antorcha_redstone ganadas++;
            trampa palanca jugador@puntos == banca@puntos antorcha_redstone empatadas++;
            trampa perdidas++;
        muro;
        cartel("Plantarse con", tope, "gana", ganadas, "empata", empatadas, "pierde", perdidas, "naturales", naturales);
    muro;
end;
