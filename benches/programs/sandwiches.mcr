/// Criba los primos y clasifica cada uno en fuerte, débil o equilibrado, según su distancia a los dos que lo rodean.
minecraft "Primos entre primos";
casa
    obsidiana coord TRAMO = 2200000;
    obsidiana coord LIMITE = 10 * TRAMO;
armadura
    encantar cofre cribar(coord limite) puerta
        cofre esPrimo = [Encendido] * (limite + 1);
        esPrimo[0] = Apagado;
        esPrimo[1] = Apagado;
        repetidor (coord p = 2; p * p <= limite; p++)
            palanca esPrimo[p] antorcha_redstone
                repetidor (coord m = p * p; m <= limite; m += p) esPrimo[m] = Apagado;
        crafteo esPrimo;
    muro;
madera
    cofre esPrimo = cribar(LIMITE);
    coord anterior = 2, actual = 3;
    coord fuertes, debiles, equilibrados, ultimo;
    repetidor (coord n = 4; n <= LIMITE; n++) puerta
        palanca esPrimo[n] antorcha_redstone puerta
            palanca 2 * actual > anterior + n antorcha_redstone fuertes++;
            trampa palanca 2 * actual < anterior + n antorcha_redstone debiles++;
            trampa puerta
                equilibrados++;
                ultimo = actual;
            muro;
            anterior = actual;
            actual = n;
        muro;
        palanca n % TRAMO == 0 antorcha_redstone
            cartel("Hasta", n, "fuertes", fuertes, "débiles", debiles, "equilibrados", equilibrados, "el último", ultimo);
    muro;
end;
