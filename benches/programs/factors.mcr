minecraft "Tabla de factores";
/// Criba el menor factor primo de cada número e imprime todas las descomposiciones.

casa
    obsidiana coord LIMITE = 200000;

armadura
    encantar cofre cribar(coord n) puerta
        cofre menor = [0] * (n + 1);
        repetidor (coord p = 2; p <= n; p++) puerta
            palanca menor[p] != 0 antorcha_redstone slime;
            menor[p] = p;
            repetidor (coord m = p * p; m <= n; m += p)
                palanca menor[m] == 0 antorcha_redstone menor[m] = p;
        muro
        crafteo menor;
    muro

    encantar libro descomponer(coord n, cofre menor) puerta
        libro texto = "";
        nether (n > 1) puerta
            coord p = menor[n], veces = 0;
            nether (n % p == 0) puerta
                n = n // p;
                veces++;
            muro
            texto = texto $+ p;
            palanca veces > 1 antorcha_redstone texto = texto $+ "^" $+ veces;
            palanca n > 1 antorcha_redstone texto = texto $+ " x ";
        muro
        crafteo texto;
    muro

madera
    cofre menor = cribar(LIMITE);
    coord primos = 0;
    repetidor (coord n = 2; n <= LIMITE; n++) puerta
        palanca menor[n] == n antorcha_redstone puerta
            primos++;
            cartel(n, "es primo");
        muro trampa cartel(n, "=", descomponer(n, menor));
    muro
    cartel("Primos:", primos);
end;
