// Reads index `k` of one array or text, chosen by the input. Those up to 7 have a known length; the rest only seem to.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), k = leer();
coord lado = 4, paso = 1;
cofre fijo = [0] * lado, rejilla = [[1] * 3] * lado, dias = [31, 28, 31];
libro letras = "añ€";
caja => shulker {* cofre huecos, coord n *};
bolsa => shulker {* cofre cosas *};
cofre largo = [5] * 3, corto = [6] * 2, crece = [7] * 2, desigual = [[1, 2, 3], [4]], filas = [[8] * 2] * 2;
cofre cambia = [1, 2, 3];

encantar coord de_fijo(cofre a, coord i) crafteo a[i] + $# a;
encantar coord de_cualquiera(cofre a, coord i) crafteo a[i] + $# a;
encantar cofre tres(coord x) crafteo [x, x + 1, x + 2];
encantar cofre segun(coord x) puerta palanca x > 1 antorcha_redstone crafteo [x]; crafteo [x, x, x]; muro
encantar coord dia(coord i) crafteo dias[i] + $# dias;
encantar coord temprano() crafteo tardio[k];
redstone avanzar() puerta paso++; cambia[1] = 9; muro

gancho (forma) puerta
    hilo 0; puerta cofre copia = fijo; fijo[k] = 3; cartel(de_fijo(fijo, k), copia); muro
    hilo 1; puerta cofre copia = rejilla; rejilla[1][k] += 2; cartel(rejilla, copia); muro
    hilo 2; puerta repetidor (coord j = 0; j < 3; j++) rejilla[k][j] = j; cartel(rejilla); muro
    hilo 3; cartel(dia(k));
    hilo 4; cartel(letras[k], "xyz"[k]);
    hilo 5; puerta caja c = {* tres(k), 1 *}; cartel(c@huecos[k], tres(1)[k]); muro
    hilo 6; cartel($# rejilla[k]);
    hilo 7; repetidor (coord i = 0; i < k - 1; i++) rejilla[k][0]++;
    hilo 8; cartel(de_cualquiera(largo, k), de_cualquiera(corto, k));
    hilo 9; puerta crece = crece $+ [1]; cartel(crece[k]); muro
    hilo 10; cartel(desigual[0][k], desigual[1][k]);
    hilo 11; puerta filas[1] = filas[1] $+ [9]; cartel(filas[1][k], $# filas[0]); muro
    hilo 12; cartel(segun(k)[k]);
    hilo 13; puerta bolsa llena = {* [1, 2] *}, vacia; cartel(llena@cosas[k]); palanca k > 0 antorcha_redstone cartel(vacia@cosas[k]); muro
    hilo 14; palanca k > 0 antorcha_redstone cartel(temprano());
    hilo 15; puerta avanzar(); cartel(cambia[k], paso); muro
muro
cofre tardio = [1, 2, 3];
