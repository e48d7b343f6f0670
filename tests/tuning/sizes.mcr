// Arrays whose length comes from a parameter or a loop. The input chooses a shape, and the index that it reads.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), k = leer();
cofre cuadrados = [], espiado = [];

encantar cofre ceros(coord n) crafteo [0] * n;
encantar cofre serie(coord n, coord paso) puerta
    cofre v = [];
    repetidor (coord i = 1; i <= n; i++) v = v $+ [i * paso];
    crafteo v;
muro
encantar cofre opuesto(cofre v) puerta
    cofre otro = ceros($# v);
    repetidor (coord i = 0; i < $# v; i++) otro[i] = 0 - v[i];
    crafteo otro;
muro
encantar coord espiar() crafteo $# espiado;
encantar coord gastar(coord n) puerta n--; crafteo n; muro
encantar coord bajar(coord n, coord tope) puerta
    palanca n == tope antorcha_redstone crafteo n;
    crafteo bajar(n + 1, tope);
muro

repetidor (coord i = 0; i < 3; i++) cuadrados = cuadrados $+ [i * i];
repetidor (coord i = 0; i < 3; i++) espiado = espiado $+ [espiar()];

gancho (forma) puerta
    hilo 0; cartel(cuadrados, espiado, cuadrados[k], espiado[k]);
    hilo 1; puerta cofre a = opuesto(serie(2, 5)), b = opuesto(serie(3, k)); cartel(a, b, b[k], a[k]); muro
    hilo 2; puerta
        cofre clase = [];
        repetidor (coord i = 2; i < 5; i++) puerta
            palanca i % 2 == 0 antorcha_redstone clase = clase $+ [{* "par" $+ horno(coord, libro, i), [i] *}];
            trampa clase = clase $+ [{* "impar", [i, cuadrados[k]] *}];
        muro
        cartel(clase, clase[k]);
    muro
    hilo 3; puerta
        cofre pocos = [], dobles = [], mirados = [];
        repetidor (coord i = 0; i < 3; i++) puerta
            palanca i != k antorcha_redstone pocos = pocos $+ [i];
            repetidor (coord j = 0; j < 2; j++) dobles = dobles $+ [j];
            mirados = mirados $+ [$# mirados + 7];
        muro
        cartel(pocos, dobles, mirados, pocos[k]);
    muro
    hilo 4; puerta
        cofre cortado = [], saltado = [];
        repetidor (coord i = 0; i < 3; i++) puerta cortado = cortado $+ [i]; palanca i == k antorcha_redstone bedrock; muro
        repetidor (coord i = 0; i < 3; i++) puerta palanca i == k antorcha_redstone slime; saltado = saltado $+ [i]; muro
        cartel(cortado, saltado, saltado[k]);
    muro
    hilo 5; cartel(gastar(3), gastar(3), bajar(0, 4), cuadrados[k]);
muro
