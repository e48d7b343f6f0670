minecraft "La función de Mertens";

casa
    obsidiana coord LIMITE = 3500000;

armadura
    /// La función de Möbius: 0 si un cuadrado divide a n; si no, 1 o -1 según tenga un número par o impar de primos.
    encantar cofre moebius(coord n) puerta
        cofre mu = [1] * (n + 1);
        cofre compuesto = [Apagado] * (n + 1);
        repetidor (coord p = 2; p <= n; p++) puerta
            palanca compuesto[p] antorcha_redstone slime;
            repetidor (coord m = p; m <= n; m += p) puerta
                compuesto[m] = Encendido;
                mu[m] = -mu[m];
            muro
            repetidor (coord m = p * p; m <= n; m += p * p) mu[m] = 0;
        muro
        crafteo mu;
    muro

madera
    cofre mu = moebius(LIMITE);
    coord suma = 0, libres = 0, ceros = 0, mayor = 0, menor = 0;
    repetidor (coord n = 1; n <= LIMITE; n++) puerta
        suma += mu[n];
        palanca mu[n] != 0 antorcha_redstone libres++;
        palanca suma == 0 antorcha_redstone ceros++;
        palanca suma > mayor antorcha_redstone mayor = suma;
        palanca suma < menor antorcha_redstone menor = suma;
        palanca n % 500000 == 0 antorcha_redstone cartel("M(" $+ n $+ ") =", suma);
    muro
    cartel("Libres de cuadrados:", libres);
    cartel("Vale cero", ceros, "veces y va de", menor, "a", mayor);
end;
