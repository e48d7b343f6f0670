minecraft "La fila de bolos";
/// Calcula los números de Grundy de una fila de bolos en la que cada tirada derriba unos pocos bolos contiguos.

casa
    obsidiana coord BOLOS = 1200;

armadura
    /// La suma binaria sin llevadas.
    encantar coord sumaNim(coord a, coord b) puerta
        coord suma = 0, peso = 1;
        nether (a > 0 !¡ b > 0) puerta
            suma += (a + b) % 2 * peso;
            a = a // 2;
            b = b // 2;
            peso *= 2;
        muro
        crafteo suma;
    muro

    encantar coord menorAusente(inventario valores) puerta
        coord n = 0;
        nether (valores ©Þ n) n++;
        crafteo n;
    muro

    encantar cofre tabla(coord minimo, coord maximo) puerta
        cofre grundy = [0] * (BOLOS + 1);
        repetidor (coord n = 1; n <= BOLOS; n++) puerta
            inventario opciones = {: :};
            repetidor (coord caen = minimo; caen <= maximo; caen++)
                repetidor (coord lado = 0; 2 * lado <= n - caen; lado++)
                    opciones = opciones ©+ sumaNim(grundy[lado], grundy[n - caen - lado]);
            grundy[n] = menorAusente(opciones);
        muro
        crafteo grundy;
    muro

madera
    repetidor (coord minimo = 1; minimo <= 4; minimo++)
        repetidor (coord maximo = minimo; maximo <= 4; maximo++) puerta
            cofre grundy = tabla(minimo, maximo);
            inventario distintos = {: :};
            coord perdidas = 0;
            repetidor (coord n = 1; n <= BOLOS; n++) puerta
                distintos = distintos ©+ grundy[n];
                palanca grundy[n] == 0 antorcha_redstone perdidas++;
            muro
            cartel("Caen de", minimo, "a", maximo, "bolos:", perdidas, "filas perdidas,", $# distintos, "valores, el último es", grundy[BOLOS]);
        muro
end;
