minecraft "Cifra de Playfair";
/// Cifra mensajes por parejas de letras con un cuadro de cinco por cinco y comprueba que se descifran bien.

casa
    obsidiana libro ALFABETO = "ABCDEFGHIKLMNOPQRSTUVWXYZ";
    obsidiana coord CLAVES = 60;
    obsidiana coord MENSAJES = 300;

aldea
    coord semilla = 1854;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro inventar(coord largo) puerta
        libro texto = "";
        repetidor (coord i = 0; i < largo; i++) texto = texto $+ ALFABETO[azar(25)];
        crafteo texto;
    muro

    encantar libro sinRepetir(libro letras) puerta
        libro cuadro = "";
        repetidor (coord i = 0; i < $# letras; i++)
            palanca cuadro $@ letras[i] < 0 antorcha_redstone cuadro = cuadro $+ letras[i];
        crafteo cuadro;
    muro

    encantar libro emparejar(libro texto) puerta
        libro parejas = "";
        coord i = 0;
        nether (i < $# texto) puerta
            pluma primera = texto[i], segunda = 'X';
            i++;
            palanca i < $# texto !! texto[i] != primera antorcha_redstone puerta
                segunda = texto[i];
                i++;
            muro
            trampa palanca primera == 'X' antorcha_redstone segunda = 'Q';
            parejas = parejas $+ primera $+ segunda;
        muro
        crafteo parejas;
    muro

    /// Con paso 1 cifra y con paso 4 descifra.
    encantar libro cifrar(libro texto, libro cuadro, coord paso) puerta
        libro salida = "";
        repetidor (coord i = 0; i < $# texto; i += 2) puerta
            coord a = cuadro $@ texto[i], b = cuadro $@ texto[i + 1];
            coord filaA = a // 5, colA = a % 5, filaB = b // 5, colB = b % 5;
            palanca filaA == filaB antorcha_redstone puerta
                a = filaA * 5 + (colA + paso) % 5;
                b = filaB * 5 + (colB + paso) % 5;
            muro
            trampa palanca colA == colB antorcha_redstone puerta
                a = (filaA + paso) % 5 * 5 + colA;
                b = (filaB + paso) % 5 * 5 + colB;
            muro
            trampa puerta
                a = filaA * 5 + colB;
                b = filaB * 5 + colA;
            muro
            salida = salida $+ cuadro[a] $+ cuadro[b];
        muro
        crafteo salida;
    muro

madera
    repetidor (coord k = 0; k < CLAVES; k++) puerta
        libro cuadro = sinRepetir(inventar(12) $+ ALFABETO);
        libro secreto = "";
        coord correctos = 0, letras = 0;
        repetidor (coord m = 0; m < MENSAJES; m++) puerta
            libro claro = emparejar(inventar(60 + azar(140)));
            secreto = cifrar(claro, cuadro, 1);
            letras += $# secreto;
            palanca cifrar(secreto, cuadro, 4) == claro antorcha_redstone correctos++;
        muro
        cartel(cuadro, correctos, letras, secreto $< 30);
    muro
end;
