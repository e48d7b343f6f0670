minecraft "Números de Harshad";
/// Cuenta en varias bases los números divisibles por la suma de sus cifras y busca la racha más larga.

casa
    obsidiana coord LIMITE = 220000;

armadura
    encantar coord sumaCifras(coord n, coord base) puerta
        coord suma = 0;
        nether (n > 0) puerta
            suma += n % base;
            n = n // base;
        muro
        crafteo suma;
    muro

    encantar lampara esHarshad(coord n, coord base) puerta
        crafteo n % sumaCifras(n, base) == 0;
    muro

madera
    repetidor (coord base = 3; base <= 12; base++) puerta
        coord cuantos = 0, racha = 0, mejor = 0, desde = 0;
        repetidor (coord n = base + 1; n <= LIMITE; n++) puerta
            palanca esHarshad(n, base) antorcha_redstone puerta
                cuantos++;
                racha++;
                palanca racha > mejor antorcha_redstone puerta
                    mejor = racha;
                    desde = n - racha + 1;
                muro
            muro
            trampa racha = 0;
        muro
        cartel("Base", base, "hay", cuantos, "y una racha de", mejor, "desde", desde);
    muro
end;
