inventario vistos = {: :};
coord semilla = 1, repetidos = 0;
repetidor (coord i = 0; i < 700000; i++) puerta
    semilla = (semilla * 1103515245 + 12345) % 2147483648;
    n := semilla // 1024 % 500000;
    palanca vistos ©Þ n antorcha_redstone repetidos++;
    trampa vistos = vistos ©+ n;
muro
cofre orden = horno(inventario, cofre, vistos);
cartel($# orden, repetidos, orden[1000]);
