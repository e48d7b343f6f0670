minecraft "Corrector ortográfico";

aldea
    coord semilla = 7;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro inventar() puerta
        libro palabra = "";
        coord silabas = 2 + azar(4);
        repetidor (coord i = 0; i < silabas; i++) puerta
            palabra = palabra $+ ("bcdlmnprst" $₡ azar(10));
            palabra = palabra $+ ("aeiou" $₡ azar(5));
        muro
        crafteo palabra;
    muro

    encantar coord menor(coord a, coord b) puerta
        palanca a < b antorcha_redstone crafteo a;
        crafteo b;
    muro

    /// Cuántas letras hay que poner, quitar o cambiar para pasar de a a b.
    encantar coord distancia(libro a, libro b) puerta
        coord n = $# a, m = $# b;
        cofre tabla = [[0] * (m + 1)] * (n + 1);
        repetidor (coord i = 0; i <= n; i++) tabla[i][0] = i;
        repetidor (coord j = 0; j <= m; j++) tabla[0][j] = j;
        repetidor (coord i = 1; i <= n; i++)
            repetidor (coord j = 1; j <= m; j++) puerta
                coord costo = 1;
                palanca a[i - 1] == b[j - 1] antorcha_redstone costo = 0;
                tabla[i][j] = menor(menor(tabla[i - 1][j], tabla[i][j - 1]) + 1, tabla[i - 1][j - 1] + costo);
            muro
        crafteo tabla[n][m];
    muro

madera
    cofre diccionario = [];
    repetidor (coord i = 0; i < 2000; i++) diccionario = diccionario $+ [inventar()];

    coord cambios = 0;
    libro sugerencia = "";
    repetidor (coord i = 0; i < 400; i++) puerta
        libro escrita = inventar();
        coord mejor = 100;
        repetidor (coord k = 0; k < $# diccionario; k++) puerta
            coord d = distancia(escrita, diccionario[k]);
            palanca d < mejor antorcha_redstone puerta
                mejor = d;
                sugerencia = diccionario[k];
            muro
        muro
        cambios += mejor;
    muro
    cartel(cambios, sugerencia);
end;
