/// Cuenta por recursión los paseos por una cuadrícula que nunca pisan dos veces la misma casilla.
minecraft "Paseos sin repetir";

casa
    obsidiana coord PASOS = 15;
    obsidiana coord LADO = 2 * PASOS + 1;

aldea
    cofre pisada = [[Apagado] * LADO] * LADO;

armadura
    encantar coord paseos(coord fila, coord columna, coord quedan) puerta
        palanca pisada[fila][columna] antorcha_redstone crafteo 0;
        palanca quedan == 0 antorcha_redstone crafteo 1;
        pisada[fila][columna] = Encendido;
        coord total = paseos(fila - 1, columna, quedan - 1);
        total += paseos(fila + 1, columna, quedan - 1);
        total += paseos(fila, columna - 1, quedan - 1);
        total += paseos(fila, columna + 1, quedan - 1);
        pisada[fila][columna] = Apagado;
        crafteo total;
    muro

madera
    repetidor (coord pasos = 1; pasos <= PASOS; pasos++)
        cartel("Paseos de", pasos, "pasos:", paseos(PASOS, PASOS, pasos));
end;
