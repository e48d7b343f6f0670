/// Sortea quórums de varios tamaños entre unos servidores y cuenta las parejas que podrían decidir sin enterarse.
minecraft "Quórums";

casa
    obsidiana coord SERVIDORES = 100;
    obsidiana coord QUORUMS = 370;

aldea
    coord semilla = 4242;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar inventario sortear(coord tamaño) puerta
        inventario elegidos = {: :};
        nether ($# elegidos < tamaño)
            elegidos = elegidos ©+ azar(SERVIDORES);
        crafteo elegidos;
    muro;

madera
    repetidor (coord tamaño = 4; tamaño <= 30; tamaño += 2) puerta
        cofre quorums = [];
        repetidor (coord i = 0; i < QUORUMS; i++)
            quorums = quorums $+ [sortear(tamaño)];
        coord ajenas = 0, fragiles = 0, mayor = 0;
        repetidor (coord i = 0; i < QUORUMS; i++)
            repetidor (coord j = i + 1; j < QUORUMS; j++) puerta
                inventario comunes = quorums[i] ©¡ quorums[j];
                palanca ©ε comunes antorcha_redstone ajenas++;
                trampa palanca $# comunes == 1 !! comunes ©Þ 0 antorcha_redstone fragiles++;
                palanca $# comunes > mayor antorcha_redstone mayor = $# comunes;
            muro;
        cartel("De", tamaño, "servidores:", ajenas, "parejas ajenas,", fragiles, "unidas solo por el primero y hasta", mayor, "en común");
    muro;
end;
