minecraft "Conjuntos densos, dispersos y de paso entre unos y otros";

aldea
    coord semilla = 5;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar coord huella(inventario numeros) puerta
        cofre orden = horno(inventario, cofre, numeros);
        coord suma = $# numeros;
        repetidor (coord i = 0; i < $# orden; i++) suma = (suma * 31 + orden[i] % 1000003) % 1000003;
        crafteo suma;
    muro

madera
    cofre rangos = [1, 9, 64, 513, 3000, 40000, 2000000000];
    cofre cantidades = [1, 3, 40, 300, 1500];
    cofre inicios = [0, 0, -5, -700, 100000, -9223372036854775807 - 1, 9223372034854775807];
    cofre conjuntos = [{: :}] * 4;
    repetidor (coord ronda = 0; ronda < 60; ronda++) puerta
        coord suma = 0, cerca = inicios[azar(7)];
        repetidor (coord paso = 0; paso < 25; paso++) puerta
            coord k = azar(4), rango = rangos[azar(7)], cantidad = cantidades[azar(5)], forma = azar(12);
            coord inicio = cerca;
            palanca azar(9) == 0 antorcha_redstone inicio = inicios[azar(7)];
            inventario otro = conjuntos[azar(4)];
            palanca forma < 4 antorcha_redstone
                repetidor (coord i = 0; i < cantidad; i++) conjuntos[k] = conjuntos[k] ©+ (inicio + azar(rango));
            palanca forma == 4 antorcha_redstone
                repetidor (coord i = 0; i < cantidad; i++) conjuntos[k] = conjuntos[k] ©- (inicio + azar(rango));
            palanca forma == 5 antorcha_redstone puerta
                cofre todos = horno(inventario, cofre, otro);
                repetidor (coord i = 2; i < $# todos - 2; i++) conjuntos[k] = conjuntos[k] ©- todos[i];
            muro
            palanca forma == 6 antorcha_redstone conjuntos[k] = conjuntos[k] ©+ (azar(3) - 2);
            palanca forma == 7 antorcha_redstone conjuntos[k] = conjuntos[k] ©µ otro;
            palanca forma == 8 antorcha_redstone conjuntos[k] = conjuntos[k] ©¡ otro;
            palanca forma == 9 antorcha_redstone conjuntos[k] = conjuntos[k] ©- otro;
            palanca forma > 9 antorcha_redstone conjuntos[k] = {: inicio + azar(rango), inicio + azar(9) :};
            inventario este = conjuntos[k];
            suma += huella(este) + huella(otro ©µ este) + 3 * huella(otro ©¡ este) + 5 * huella(otro ©- este);
            suma += $# (otro ©µ este) + 3 * $# (otro ©¡ este) + 5 * $# (otro ©- (este ©+ 3)) + $# (este ©¡ este);
            palanca ©ε (este ©¡ otro) antorcha_redstone suma += 11;
            palanca $# (otro ©¡ este) >= 1 antorcha_redstone suma += 13;
            palanca $# (otro ©¡ este) == 1 antorcha_redstone suma += 17;
            inventario resto = otro;
            resto = resto ©- este;
            suma += huella(resto) + huella(otro);
            resto = resto ©- resto;
            suma += $# resto;
            palanca este == otro antorcha_redstone suma++;
            palanca este ©Þ (inicio + azar(rango)) antorcha_redstone suma += 7;
        muro
        cartel(suma);
    muro
    inventario letras = {: 'ñ', 'a' :} ©+ 'z';
    cartel(letras, letras ©+ '€', letras ©+ '€' ©- '€' == letras, letras ©- letras);
end;
