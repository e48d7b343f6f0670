// Each shape gives a row a second name in another way, and then stores into it. The first gives it none.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), n = leer();
caja => shulker {* cofre cosas *};
cofre guardado = [0] * n;

encantar cofre mismo(cofre a) crafteo a;
encantar cofre el_guardado() crafteo guardado;
encantar coord tocar(cofre a) puerta a[1] = 9; crafteo a[1]; muro

gancho (forma) puerta
    hilo 0; puerta cofre solo = [[[0] * n] * n] * n; solo[1][0][1] = 9; cartel(solo); muro
    hilo 1; puerta cofre a = [0] * n, b = a; a[1] = 9; cartel(a, b); muro
    hilo 2; puerta cofre m = [[0] * n] * n, copia = m; m[1][0] = 9; cartel(m, copia); muro
    hilo 3; puerta cofre m = [[0] * n] * n; m[0] = m[1]; m[1][0] = 9; cartel(m); muro
    hilo 4; puerta cofre fila = [0] * n, m = [fila, fila]; m[1][0] = 9; cartel(m); muro
    hilo 5; puerta cofre m = [[0] * n, [1] * n] * 2; m[1][0] = 9; cartel(m); muro
    hilo 6; puerta cofre m = [[0] * n], doble = m $+ m; doble[1][0] = 9; cartel(doble); muro
    hilo 7; puerta caja c = {* [0] * n *}; cofre cajas = [c] * 2; cajas[1]@cosas[0] = 9; cartel(cajas); muro
    hilo 8; puerta cofre a = [0] * n, b = mismo(a); b[1] = 9; cartel(a, b); muro
    hilo 9; puerta cofre a = el_guardado(); a[1] = 9; cartel(a, guardado); muro
    hilo 10; puerta cofre a = [0] * n; cartel(tocar(a), a); muro
    hilo 11; puerta cofre m = [[0] * n], mas = [[1] * n]; m = m $+ mas; m[1][0] = 9; cartel(m, mas); muro
    hilo 12; puerta cofre fila = [0] * n, m = []; repetidor (coord i = 0; i < 2; i++) m = m $+ [fila]; m[1][0] = 9; cartel(m); muro
muro
