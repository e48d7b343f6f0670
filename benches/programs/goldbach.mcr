minecraft "La conjetura de Goldbach";

casa
    obsidiana coord LIMITE = 95000;

armadura
    encantar cofre criba(coord n) puerta
        cofre esPrimo = [Encendido] * (n + 1);
        esPrimo[0] = Apagado;
        esPrimo[1] = Apagado;
        repetidor (coord i = 2; i * i <= n; i++)
            palanca esPrimo[i] antorcha_redstone
                repetidor (coord j = i * i; j <= n; j += i) esPrimo[j] = Apagado;
        crafteo esPrimo;
    muro

    /// De cuántas maneras es n la suma de dos primos.
    encantar coord maneras(coord n . cofre primos, esPrimo) puerta
        coord cuenta = 0, i = 0;
        nether (2 * primos[i] <= n) puerta
            palanca esPrimo[n - primos[i]] antorcha_redstone cuenta++;
            i++;
        muro
        crafteo cuenta;
    muro

madera
    cofre esPrimo = criba(LIMITE);
    cofre primos = [];
    repetidor (coord n = 2; n <= LIMITE; n++)
        palanca esPrimo[n] antorcha_redstone primos = primos $+ [n];

    coord total = 0, mejor = 0, campeon = 0;
    repetidor (coord n = 4; n <= LIMITE; n += 2) puerta
        coord m = maneras(n, primos, esPrimo);
        palanca m == 0 antorcha_redstone cartel("Contraejemplo:", n);
        total += m;
        palanca m > mejor antorcha_redstone puerta
            mejor = m;
            campeon = n;
        muro
    muro
    cartel("Primos:", $# primos);
    cartel("Sumas:", total);
    cartel(campeon, "se escribe de", mejor, "maneras");
end;
