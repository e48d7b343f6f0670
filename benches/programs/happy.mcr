minecraft "Números felices";
/// Un número es feliz si se llega al 1 sumando una y otra vez los cuadrados de sus cifras.

casa
    obsidiana coord LIMITE = 200000;

armadura
    encantar coord siguiente(coord n) puerta
        coord suma = 0;
        nether (n > 0) puerta
            coord cifra = n % 10;
            suma += cifra * cifra;
            n //= 10;
        muro
        crafteo suma;
    muro

    /// Si un número se repite, el 1 ya no llegará.
    encantar lampara esFeliz(coord n) puerta
        inventario vistos = {: :};
        nether (n != 1) puerta
            palanca vistos ©Þ n antorcha_redstone crafteo Apagado;
            vistos = vistos ©+ n;
            n = siguiente(n);
        muro
        crafteo Encendido;
    muro

madera
    coord felices = 0, racha = 0, mejorRacha = 0;
    repetidor (coord n = 1; n <= LIMITE; n++) puerta
        palanca esFeliz(n) antorcha_redstone puerta
            felices++;
            racha++;
            palanca racha > mejorRacha antorcha_redstone puerta
                mejorRacha = racha;
                cartel("Racha de", racha, "desde el", n - racha + 1);
            muro
        muro trampa racha = 0;
        palanca n % 50000 == 0 antorcha_redstone cartel("Hasta", n, "hay", felices);
    muro
end;
