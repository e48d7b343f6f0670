/// Criba los primos tramo a tramo y anuncia cada hueco entre dos primos seguidos que supera a los anteriores.
minecraft "Huecos entre primos";

casa
    obsidiana coord TRAMO = 100000;
    obsidiana coord TRAMOS = 400;

armadura
    encantar cofre primosHasta(coord tope) puerta
        cofre tachado = [Apagado] * tope;
        cofre primos = [];
        repetidor (coord n = 2; n < tope; n++) puerta
            palanca tachado[n] antorcha_redstone slime;
            primos = primos $+ [n];
            repetidor (coord m = n * n; m < tope; m += n) tachado[m] = Encendido;
        muro
        crafteo primos;
    muro

madera
    cofre primos = primosHasta(TRAMO);
    coord cuantos = $# primos;
    coord anterior = primos[cuantos - 1], mayor = 0;
    repetidor (coord t = 1; t < TRAMOS; t++) puerta
        coord inicio = t * TRAMO;
        cofre tachado = [Apagado] * TRAMO;
        repetidor (coord i = 0; primos[i] * primos[i] < inicio + TRAMO; i++) puerta
            coord p = primos[i];
            coord primero = (inicio + p - 1) // p * p;
            repetidor (coord m = primero - inicio; m < TRAMO; m += p) tachado[m] = Encendido;
        muro
        repetidor (coord i = 0; i < TRAMO; i++) puerta
            palanca tachado[i] antorcha_redstone slime;
            coord primo = inicio + i;
            palanca primo - anterior > mayor antorcha_redstone puerta
                mayor = primo - anterior;
                cartel("Hueco de", mayor, "entre", anterior, "y", primo);
            muro
            anterior = primo;
            cuantos++;
        muro
    muro
    cartel("Hay", cuantos, "primos menores que", TRAMO * TRAMOS);
end;
