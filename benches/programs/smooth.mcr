minecraft "Números lisos";
/// Criba el mayor factor primo de cada número y cuenta los lisos, sueltos y en parejas consecutivas.

casa
    obsidiana coord LIMITE = 3000000;

armadura
    encantar cofre cribar(coord n) puerta
        cofre mayor = [1] * (n + 1);
        repetidor (coord p = 2; p <= n; p++) puerta
            palanca mayor[p] > 1 antorcha_redstone slime;
            repetidor (coord m = p; m <= n; m += p) mayor[m] = p;
        muro
        crafteo mayor;
    muro

    redstone informar(cofre mayor, coord cota) puerta
        coord lisos = 0, parejas = 0, ultima = 0;
        repetidor (coord n = 2; n < $# mayor; n++) puerta
            palanca mayor[n] <= cota antorcha_redstone puerta
                lisos++;
                palanca mayor[n - 1] <= cota antorcha_redstone puerta
                    parejas++;
                    ultima = n;
                muro
            muro
        muro
        cartel("Cota", cota, "->", lisos, "lisos y", parejas, "parejas; la última acaba en", ultima);
    muro

madera
    cofre mayor = cribar(LIMITE);
    repetidor (coord cota = 5; cota < 5000; cota *= 3) informar(mayor, cota);
end;
