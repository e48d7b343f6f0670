// Arrays of one length that are compared whole. The input is an index.
coord k = horno(libro, coord, tolva());
cofre tablero = [[0] * 3] * 100, otro = [[0] * 3] * 100, fila = [0, 0, 0];
cofre letras = ['a', 'ñ', '€'], marcas = [[Encendido] * 5] * 2, ceros = [0.0, 0.0];

encantar cofre con_uno(coord i) puerta cofre v = [0] * 3; v[i] = 1; crafteo v; muro
encantar coord cuantas(cofre buscada) puerta
    coord n = 0;
    repetidor (coord i = 0; i < 100; i++) palanca tablero[i] == buscada antorcha_redstone n++;
    crafteo n;
muro

cartel(tablero == otro, fila != tablero[k]);
tablero[99][k] = 1;
cartel(tablero == otro, tablero != otro, cuantas(fila), cuantas(con_uno(k)), con_uno(2) == tablero[99], [0, 1, 0] == tablero[99]);
cofre copia = letras, signos = [0.0, 0.0];
copia[k] = 'ñ';
marcas[1][k + 2] = k == 1;
signos[0] = -signos[0];
cartel(copia == letras, marcas[0] == marcas[1], signos == ceros);
// These differ in length, so they keep their buffers.
cofre corta = [1, 2], larga = [1, 2, 3];
cartel(corta == larga, corta[k % 2], larga[k]);
