minecraft "La función de Euler";

casa
    obsidiana coord LIMITE = 480000;
    obsidiana coord PASOS = 8;

armadura
    /// Una criba: cada primo p quita a sus múltiplos una de cada p partes.
    encantar cofre cribar(coord n) puerta
        cofre phi = [0] * (n + 1);
        repetidor (coord i = 0; i <= n; i++) phi[i] = i;
        repetidor (coord p = 2; p <= n; p++) puerta
            palanca phi[p] != p antorcha_redstone slime;
            repetidor (coord m = p; m <= n; m += p) phi[m] -= phi[m] // p;
        muro
        crafteo phi;
    muro

    /// Cuántas veces hay que aplicar la función para llegar a 1.
    encantar coord altura(cofre phi, coord n) puerta
        coord veces = 0;
        nether (n > 1) puerta
            n = phi[n];
            veces++;
        muro
        crafteo veces;
    muro

madera
    repetidor (coord paso = 1; paso <= PASOS; paso++) puerta
        coord n = LIMITE * paso // PASOS;
        cofre phi = cribar(n);
        coord fracciones = 0, mayor = 0, cual = 1;
        repetidor (coord i = 2; i <= n; i++) puerta
            fracciones += phi[i];
            coord h = altura(phi, i);
            palanca h > mayor antorcha_redstone puerta
                mayor = h;
                cual = i;
            muro
        muro
        cartel("Hasta", n, "hay", fracciones, "fracciones irreducibles;", cual, "tiene altura", mayor);
    muro
end;
