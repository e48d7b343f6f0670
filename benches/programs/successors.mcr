/// Criba los números que siguen a un cuadrado, n * n + 1, quitándoles sus factores, y cuenta por tramos los que son primos.
minecraft "Sucesores";

casa
    obsidiana coord LIMITE = 2000000;
    obsidiana coord TRAMO = 100000;

aldea
    cofre resto = [0] * (LIMITE + 1);

armadura
    redstone quitar(coord primo, coord desde) puerta
        repetidor (coord k = desde; k <= LIMITE; k += primo) puerta
            nether (resto[k] % primo == 0) resto[k] //= primo;
        muro;
    muro;

madera
    repetidor (coord n = 1; n <= LIMITE; n++) resto[n] = n * n + 1;
    coord primos = 0, nuevos = 0, ultimo = 0;
    repetidor (coord n = 1; n <= LIMITE; n++) puerta
        /// Lo que queda al llegar a n es 1 o un primo que no había salido.
        coord primo = resto[n];
        palanca primo == n * n + 1 antorcha_redstone puerta
            primos++;
            ultimo = primo;
        muro;
        palanca primo > 1 antorcha_redstone puerta
            nuevos++;
            quitar(primo, n + primo);
            quitar(primo, primo - n);
        muro;
        palanca n % TRAMO == 0 antorcha_redstone
            cartel("Hasta", n, "hay", primos, "primos y", nuevos, "factores distintos; el último primo es", ultimo);
    muro;
end;
