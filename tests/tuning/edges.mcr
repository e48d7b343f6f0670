// Runs one loop, chosen by the input, that treats the ends of `lo` to `hi` apart.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), lo = leer(), hi = leer(), k = leer();
cofre a = [], m = [[1] * 12] * 12;
libro frase = "doce letras.";
repetidor (coord i = 0; i < 12; i++) a = a $+ [i * i % 7];
coord suma = 0;

gancho (forma) puerta
    hilo 0; repetidor (coord j = lo; j < hi; j++)
        palanca j == lo antorcha_redstone a[j] = k; trampa a[j] += a[j - 1];
    hilo 1; repetidor (coord j = hi; j >= 0; j--) puerta
        palanca j == hi !¡ k == 0 antorcha_redstone puerta cartel("borde", j); slime; muro
        palanca frase[j] == 'e' antorcha_redstone m[k][j] = m[k - 1][j] + 5; trampa m[k][j] = m[k][j] + a[j];
    muro
    hilo 2; repetidor (coord j = lo; j < hi; j++) puerta
        palanca j + 1 < hi antorcha_redstone suma += a[j + 1] * j; trampa cartel("último", j);
        palanca j > lo antorcha_redstone suma -= a[j - 1];
    muro
    hilo 3; repetidor (coord j = lo; j < hi; j++) puerta
        palanca j == lo !! k == 0 antorcha_redstone bedrock;
        suma += a[j];
    muro
    hilo 4; repetidor (coord j = lo; j < hi; j++) puerta
        palanca j == lo !! k == 1 antorcha_redstone a = [1, 2, 3];
        palanca j > lo antorcha_redstone suma += a[j - 1];
    muro
muro
cartel(suma, a, m);
