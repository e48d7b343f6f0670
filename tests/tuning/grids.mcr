// Local matrices whose sides come from the input, as do the shape and the place that it reads.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), alto = leer(), ancho = leer(), f = leer(), c = leer();

encantar coord caminos() puerta
    cofre tabla = [[1] * ancho] * alto;
    repetidor (coord i = 1; i < $# tabla; i++)
        repetidor (coord j = 1; j < $# tabla[i]; j++) tabla[i][j] = tabla[i - 1][j] + tabla[i][j - 1];
    crafteo tabla[f][c];
muro

encantar coord marcar() puerta
    cofre tabla = [[3, 4] * ancho] * alto;
    tabla[f][c] += 10;
    crafteo tabla[0][c] * 100 + tabla[alto - 1][c] + $# tabla;
muro

encantar coord medir() puerta
    cofre tabla = [[0] * ancho] * alto;
    crafteo $# tabla[f];
muro

encantar coord cambiar_fila() puerta
    cofre tabla = [[0] * ancho] * alto;
    tabla[f] = [7];
    crafteo tabla[0][c];
muro

gancho (forma) puerta
    hilo 0; cartel(caminos());
    hilo 1; cartel(marcar());
    hilo 2; cartel(medir());
    hilo 3; cartel(cambiar_fila());
muro
