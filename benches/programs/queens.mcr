minecraft "Las n reinas";

casa
    obsidiana coord N = 12;

aldea
    cofre columna = [Apagado] * N;
    cofre sube = [Apagado] * (2 * N);
    cofre baja = [Apagado] * (2 * N);
    coord intentos = 0;

armadura
    encantar coord colocar(coord fila) puerta
        palanca fila == N antorcha_redstone crafteo 1;
        coord soluciones = 0;
        repetidor (coord c = 0; c < N; c++) puerta
            palanca columna[c] !¡ sube[fila + c] !¡ baja[fila - c + N] antorcha_redstone slime;
            intentos++;
            columna[c] = Encendido;
            sube[fila + c] = Encendido;
            baja[fila - c + N] = Encendido;
            soluciones += colocar(fila + 1);
            columna[c] = Apagado;
            sube[fila + c] = Apagado;
            baja[fila - c + N] = Apagado;
        muro
        crafteo soluciones;
    muro

madera
    coord total = colocar(0);
    cartel(total, intentos);
end;
