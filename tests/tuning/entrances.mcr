// Recursive routines with each shape of base case. The input chooses one, and the number that it starts from.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), k = leer(), visitas = 0;
cofre tabla = [3, 1, 4, 1, 5];

encantar coord buscar(coord desde, coord hasta) puerta
    visitas++;
    palanca desde > hasta antorcha_redstone crafteo -1;
    coord medio = (desde + hasta) // 2;
    palanca tabla[medio] == 4 antorcha_redstone crafteo medio;
    coord izquierda = buscar(desde, medio - 1);
    palanca izquierda >= 0 antorcha_redstone crafteo izquierda;
    crafteo buscar(medio + 1, hasta);
muro
encantar coord producto(coord n) puerta
    palanca n == 0 antorcha_redstone crafteo 1; trampa crafteo n * producto(n - 1);
muro
redstone contar(coord n) puerta
    coord mitad = 100 // (n - 7);
    palanca n > 0 antorcha_redstone puerta
        n -= 1;
        palanca n % 2 == 0 antorcha_redstone puerta contar(n); cartel(n, mitad); muro trampa cartel("impar", mitad);
    muro
muro
encantar coord par(coord n, libro camino) puerta
    palanca n == 0 antorcha_redstone crafteo $# camino;
    crafteo impar(n - 1, camino);
muro
encantar coord impar(coord n, libro camino) puerta
    palanca n == 0 antorcha_redstone crafteo -($# camino);
    crafteo par(n - 1, camino);
muro
encantar cofre crecer(cofre a, coord n) puerta
    palanca n == 0 antorcha_redstone crafteo a;
    a = a $+ [tabla[n]];
    crafteo crecer(a, n - 1);
muro
encantar libro binario(coord n) puerta
    libro cifras = "", sobra = "nunca";
    palanca n == 0 antorcha_redstone crafteo "0";
    trampa palanca 100 // (n - 3) < 0 antorcha_redstone crafteo "1";
    trampa palanca n % 2 == 0 antorcha_redstone cifras = binario(n // 2) $+ "0";
    trampa cifras = binario(n // 2) $+ "1";
    crafteo cifras;
muro
redstone bajar(coord n) puerta
    palanca n == 0 antorcha_redstone cartel("fin");
    trampa palanca tabla[n] > 1 antorcha_redstone bajar(n - 1);
    trampa puerta cartel(n); bajar(n - 1); muro
muro

gancho (forma) puerta
    hilo 0; cartel(buscar(k, k * 3 + 4), visitas);
    hilo 1; cartel(producto(k));
    hilo 2; contar(k);
    hilo 3; cartel(par(k, "año"));
    hilo 4; cartel(crecer([9], k));
    hilo 5; cartel(binario(k));
    hilo 6; bajar(k);
muro
