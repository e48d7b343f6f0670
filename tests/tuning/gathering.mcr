minecraft "Conjuntos nuevos, que se llenan sin contarlos";

armadura
    encantar inventario multiplos(coord inicio, coord paso, coord cuantos) puerta
        inventario vistos = {: :};
        repetidor (coord i = 0; i < cuantos; i++) puerta
            vistos = vistos ©+ inicio + i * paso;
            vistos = vistos ©+ inicio + i // 2 * paso;
        muro
        crafteo vistos;
    muro

    encantar coord hastaRepetir(coord n) puerta
        inventario vistos = {: :};
        nether (n > 0) puerta
            palanca vistos ©Þ n antorcha_redstone crafteo $# vistos;
            vistos = vistos ©+ n;
            n = n * 7 % 100;
        muro
        crafteo 0;
    muro

madera
    cofre pasos = [1, -1, 3, 64, -200, 100000];
    cofre inicios = [0, -70, 9223372036000000000];
    repetidor (coord i = 0; i < $# inicios; i++)
        repetidor (coord p = 0; p < $# pasos; p++)
            cartel($# multiplos(inicios[i], pasos[p], 5000), $# multiplos(inicios[i], pasos[p], 2), $# multiplos(0, 1, 0));

    inventario letras = {: :};
    letras = letras ©+ 'b';
    repetidor (coord i = 0; i < 3; i++) palanca i == 1 antorcha_redstone letras = letras ©+ 'a';
    inventario copia = letras;
    letras = letras ©+ 'c';
    cartel($# copia, $# letras, letras, hastaRepetir(1));

    cofre pares = [{: 1 :}, {: 70 :}];
    pares[$# pares[0] - 1] = pares[$# pares[0] - 1] ©µ {: $# pares[0] + 1, $# pares[0] + 2, 1 :};
    inventario resto = pares[0] ©- 2 ©+ $# pares[0] + 4 ©- 9;
    inventario lejano = pares[1] ©+ 1 ©- 70 ©+ 3 ©+ 7;
    cartel(pares, resto, resto == lejano, lejano == resto ©- 7 ©+ 71, resto == pares[0]);

    inventario digitos = {: :};
    digitos = digitos ©+ 1;
    repetidor (coord i = 1; i <= 3; i++) puerta
        cofre fijos = horno(inventario, cofre, copia);
        cofre tocados = horno(inventario, cofre, copia);
        cofre crecidos = horno(inventario, cofre, digitos);
        cartel(fijos[i % 2], tocados[0], crecidos);
        tocados[0] = 'z';
        digitos = digitos ©µ {: i + 1, 1 :};
    muro
end;
