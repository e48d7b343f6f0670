// Recursive sums. The input gives the shape, a term, another that every third call adds, and the last.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), uno = leer(), otro = leer(), ultimo = leer();

encantar coord termino(coord n) puerta
    cartel(n);
    palanca n % 3 == 0 antorcha_redstone crafteo otro;
    crafteo uno;
muro

encantar coord antes(coord n) puerta
    palanca n == 0 antorcha_redstone crafteo ultimo;
    palanca n == 5 antorcha_redstone crafteo antes(n * 4 // 5);
    crafteo termino(n) + antes(n - 1);
muro

encantar coord despues(coord n) puerta
    palanca n == 0 antorcha_redstone crafteo ultimo * 2;
    coord t = termino(n);
    crafteo despues(n - 1) + t;
muro

encantar coord repartir(coord resto, coord parte) puerta
    palanca resto == 0 antorcha_redstone crafteo uno;
    palanca parte > resto antorcha_redstone crafteo otro;
    crafteo repartir(resto - parte, parte + 1) + repartir(resto, parte + 1);
muro

encantar coord cambiar(coord n) puerta
    palanca n == 0 antorcha_redstone puerta uno = otro; crafteo ultimo; muro
    crafteo cambiar(n - 1) + uno;
muro

gancho (forma) puerta
    hilo 0; cartel(antes(7));
    hilo 1; cartel(despues(7));
    hilo 2; cartel(repartir(4, 1));
    hilo 3; cartel(cambiar(3));
muro
