// Arrays of one length, in each place that can hold one. The input chooses a shape, and the index that it reads.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), k = leer();
alumno => shulker {* libro nombre, cofre notas *};
punto => shulker {* cofre ejes, coord peso *};
visto => shulker {* cofre cifras *};
cofre rejilla = [[1] * 3] * 100, cubo = [[[0] * 2] * 3] * 4, par = [5, 6];
punto origen = {* [1, 2], 3 *};

encantar coord suma(cofre fila) crafteo fila[0] + fila[1] + fila[2];
encantar cofre doble(cofre v) puerta v[0] *= 2; v[1] *= 2; crafteo v; muro
encantar coord antes_y_despues(cofre v) puerta par[0] = 50; crafteo v[0] + par[0]; muro
encantar coord pesar(punto p) puerta origen@peso = 10; origen@ejes[0] = 20; crafteo p@peso + p@ejes[k]; muro
encantar coord bajar(coord n, cofre camino) puerta
    palanca n == 0 antorcha_redstone crafteo camino[k];
    camino[n % 4] += n;
    crafteo bajar(n - 1, camino) + camino[0];
muro

gancho (forma) puerta
    hilo 0; puerta cofre copia = rejilla; rejilla[7][k] = 9; cartel(suma(rejilla[7]), suma(copia[7]), suma(rejilla[8])); muro
    hilo 1; puerta cofre fila = rejilla[2]; fila[k] = 4; rejilla[3] = fila; fila[0] = 0; cartel(suma(rejilla[2]), suma(rejilla[3])); muro
    hilo 2; puerta cubo[1][k][1] = 8; cubo[2] = cubo[1]; cubo[1][k][1]++; cartel(cubo[2][k][1], cubo[1][k][1], $# cubo[k]); muro
    hilo 3; puerta cofre otro = doble(par); cartel(otro[k], par[k], antes_y_despues(par)); muro
    hilo 4; puerta
        cofre clase = [];
        repetidor (coord i = 0; i < 3; i++) puerta alumno a = {* "n" $+ horno(coord, libro, i), [i] * 40 *}; clase = clase $+ [a]; muro
        alumno aparte = clase[0];
        clase[0] = clase[k];
        clase[k] = aparte;
        aparte@notas[39] = 7;
        cartel(clase[0]@nombre, clase[0]@notas[39], clase[k]@notas[39], aparte@notas[39]);
    muro
    hilo 5; puerta punto p = {* [1, 2], 3 *}, q = p; q@ejes[k] = 9; cartel(p@ejes[k], q@ejes[k], q@peso, pesar(origen), pesar(q)); muro
    hilo 6; puerta visto v = {* [1, 2] *}, w = v; w@cifras[k] = 9; cartel(v, w); muro
    hilo 7; cartel(bajar(200000, [0] * 4));
    hilo 8; puerta
        cofre tramos = [];
        repetidor (coord i = 0; i < 5; i++) tramos = tramos $+ [[i, i * i]];
        cartel(tramos[4][k], $# tramos[k * 2]);
    muro
muro
