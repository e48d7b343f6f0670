encantar cofre producto(cofre a, b) puerta
    coord n = $# a;
    cofre c = [[0] * n] * n;
    repetidor (coord i = 0; i < n; i++)
        repetidor (coord j = 0; j < n; j++)
            repetidor (coord k = 0; k < n; k++) c[i][j] += a[i][k] * b[k][j];
    crafteo c;
muro

coord n = 450;
cofre a = [[0] * n] * n;
repetidor (coord i = 0; i < n; i++)
    repetidor (coord j = 0; j < n; j++) a[i][j] = (i * j + i) % 17;
cofre c = producto(a, a);
coord traza = 0;
repetidor (coord i = 0; i < n; i++) traza += c[i][i];
cartel(traza);
