/// Cuenta de cuántas formas se escribe un número como suma: libremente, sin repetir sumandos y solo con impares.
minecraft "Particiones";

casa
    obsidiana coord MAYOR = 75;

armadura
    encantar coord menor(coord a, coord b)
    puerta
        palanca (a < b) antorcha_redstone crafteo a;
        crafteo b;
    muro;

    encantar coord libres(coord resto, coord tope)
    puerta
        palanca (resto == 0 !¡ tope == 1) antorcha_redstone crafteo 1;
        coord formas = 0;
        repetidor (coord sumando = menor(resto, tope); sumando >= 1; sumando--)
            formas += libres(resto - sumando, sumando);
        crafteo formas;
    muro;

    encantar coord distintas(coord resto, coord tope)
    puerta
        palanca (resto == 0) antorcha_redstone crafteo 1;
        palanca (resto < 0 !¡ tope == 0) antorcha_redstone crafteo 0;
        crafteo distintas(resto - tope, tope - 1) + distintas(resto, tope - 1);
    muro;

    encantar coord impares(coord resto, coord minimo)
    puerta
        palanca (resto == 0) antorcha_redstone crafteo 1;
        palanca (minimo > resto) antorcha_redstone crafteo 0;
        crafteo impares(resto - minimo, minimo) + impares(resto, minimo + 2);
    muro;

madera
    coord coincidencias = 0;
    repetidor (coord n = 5; n <= MAYOR; n += 5)
    puerta
        coord sinRepetir = distintas(n, n);
        coord conImpares = impares(n, 1);
        cartel(n $+ ":", libres(n, n), "en total,", sinRepetir, "sin repetir,", conImpares, "con impares");
        palanca (sinRepetir == conImpares) antorcha_redstone coincidencias++;
    muro;
    cartel("La identidad de Euler se cumple en", coincidencias, "casos");
end;
