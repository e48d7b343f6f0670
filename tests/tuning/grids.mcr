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

encantar libro rotular() puerta
    cofre tabla = [["·"] * ancho] * alto;
    tabla[f][c] = tabla[f][c] $+ "x";
    libro antes = tabla[f][c];
    tabla[0][0] = tabla[f][c];
    tabla[f][c] = tabla[f][c] $+ "y";
    crafteo antes $+ tabla[0][0] $+ tabla[f][c] $+ tabla[alto - 1][0];
muro

encantar inventario reunir() puerta
    cofre tabla = [[{: 1 :}] * ancho] * alto;
    repetidor (coord j = 1; j < ancho; j++) tabla[f][j] = tabla[f][j - 1] ©+ j * 3;
    repetidor (coord j = 0; j < ancho; j++) tabla[0][0] = tabla[0][0] ©+ -$# tabla[f][j];
    inventario elegido = tabla[f][c];
    crafteo elegido ©µ tabla[alto - 1][0];
muro

encantar coord apilar() puerta
    cofre tabla = [[[5, 6, 7]] * ancho] * alto;
    tabla[f][c][1] = 9;
    crafteo tabla[f][c][1] * 10 + tabla[0][0][2];
muro

gancho (forma) puerta
    hilo 0; cartel(caminos());
    hilo 1; cartel(marcar());
    hilo 2; cartel(medir());
    hilo 3; cartel(cambiar_fila());
    hilo 4; cartel(rotular());
    hilo 5; cartel(reunir());
    hilo 6; cartel(apilar());
muro
