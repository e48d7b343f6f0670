// Loops that read the element which the round before stored. The input gives the shape and the range.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), lo = leer(), hi = leer();
cofre a = [3, 1, 4, 1, 5, 9, 2, 6, 5, 3, 5, 8], m = [a, a];

encantar coord borrar(coord i) puerta a[i - 1] = 0; crafteo i; muro

gancho (forma) puerta
    hilo 0; repetidor (coord i = lo; i < hi; i++) a[i] = a[i - 1] + a[i];
    hilo 1; repetidor (coord i = hi - 2; i >= 0; i--) a[i] = a[i + 1] * 2 - a[i];
    hilo 2; repetidor (coord i = lo; i < hi; i++) puerta
        palanca a[i - 1] > 4 antorcha_redstone m[1][i] = m[0][i - 1] + 1;
        trampa palanca a[i] > 2 antorcha_redstone m[1][i] = m[1][i - 1] + m[0][i];
    muro
    hilo 3; repetidor (coord i = lo; i < hi; i++) puerta a[i] += a[i - 1]; palanca a[i] % 2 == 0 antorcha_redstone slime; a[i] += 1; muro
    hilo 4; repetidor (coord i = lo; i < hi; i++) puerta a[4] = i; a[i] += a[i - 1]; muro
    hilo 5; repetidor (coord i = lo; i < hi; i++) a[i] = a[i - 1] + borrar(i) + a[i - 1];
    hilo 6; repetidor (coord i = lo; i < hi; i += 2) a[i] = a[i - 1] + 1;
    hilo 7; repetidor (coord i = hi - 1; i >= 1; i--) a[i] = a[i - 1] + 1;
    hilo 8; repetidor (coord i = lo; i < hi; i++) m[i % 2][i] = m[i % 2][i - 1] + 1;
muro
cartel(a, m);
