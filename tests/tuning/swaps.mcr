// Moves texts and rows about, in a way chosen by the input, between the positions `i` and `j`.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), i = leer(), j = leer();
cofre a = ["uno", "dos", "tres"], m = [[1], [2, 2], [3, 3, 3]], t = [a, a, a];
cofre copia = a, tabla = m;
libro suelto = "suelto";

gancho (forma) puerta
    hilo 0; puerta
        libro x = a[i];
        a[i] = a[j];
        a[j] = x;
    muro
    hilo 1; puerta
        cofre fila = m[i];
        m[i] = m[j];
        m[j] = fila;
    muro
    hilo 2; puerta
        suelto = t[i][j];
        t[i][j] = t[j][i];
        t[j][i] = suelto;
    muro
    hilo 3; puerta
        a[j] = a[i];
        a[i] = suelto;
    muro
    hilo 4; puerta
        suelto = a[i];
        a[i] = a[j];
    muro
    hilo 5; puerta
        suelto = a[i];
        a[i] = a[j];
        a[0] = suelto;
    muro
    hilo 6; puerta
        suelto = a[i];
        a[j] = a[i];
        a[i] = "otro";
    muro
muro
cartel(a, m, t, copia, tabla, suelto);
