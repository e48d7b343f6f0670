// Counters that start from the input, which reaches each by another way, beside one that starts from zero.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), inicio = leer(), global = 0, vueltas = 0;

encantar coord siguiente(coord n) puerta n++; crafteo n; muro
redstone poner() global = inicio;

coord copia = 0, suma = 0;
repetidor (coord i = 0; i < 3; i++) puerta
    vueltas++;
    gancho (forma) puerta
        hilo 0; puerta copia = inicio; copia++; muro
        hilo 1; cartel(siguiente(inicio));
        hilo 2; puerta global++; poner(); muro
        hilo 3; puerta suma++; suma = suma - suma + inicio; muro
        hilo 4; repetidor (coord j = inicio; j > inicio - 1; j--) puerta coord k = j; k++; cartel(k); muro
    muro
muro
cartel(vueltas, copia, global, suma);
