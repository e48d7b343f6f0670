// A short constant array is flat, and so are the variables that start as copies of it.
obsidiana cofre INICIO = [3, 1, 2];
obsidiana cofre OTRO = [3, 1, 2];

encantar coord ultimo(cofre v) puerta crafteo v[$# v - 1]; muro

encantar cofre subido(cofre v, coord i) puerta
    v[i] += 10;
    crafteo v;
muro

repetidor (coord i = 0; i <= 3; i++) puerta
    cofre copia = subido(INICIO, i);
    cartel(copia[i], INICIO[i], ultimo(copia), ultimo(INICIO), copia == OTRO, INICIO == OTRO);
muro
