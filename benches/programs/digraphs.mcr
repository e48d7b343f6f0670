minecraft "La cifra de Playfair";
/// Cifra mensajes por parejas de letras con un cuadro de cinco por cinco, los descifra y comprueba que vuelven igual.

casa
    obsidiana libro ALFABETO = "ABCDEFGHIJKLMNOPQRSTUVXYZ";
    obsidiana coord MENSAJES = 26000;

aldea
    coord semilla = 1854;
    cofre palabras = ["llegamos", "al", "puerto", "con", "la", "marea", "traed", "carros", "y", "leche", "norte", "bajo", "el", "torreon", "quince", "barriles"];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro frase(coord cuantas) puerta
        libro texto = "";
        repetidor (coord i = 0; i < cuantas; i++) texto = texto $+ palabras[azar($# palabras)] $+ ' ';
        crafteo texto;
    muro

    /// Solo letras, en mayúsculas, sin parejas de letras iguales y en número par.
    encantar libro preparar(libro texto) puerta
        libro limpio = "";
        repetidor (coord i = 0; i < $# texto; i++) puerta
            palanca !& ₡â texto[i] antorcha_redstone slime;
            pluma letra = horno(coord, pluma, horno(pluma, coord, texto[i]) - 32);
            palanca $# limpio % 2 == 1 !! limpio[$# limpio - 1] == letra antorcha_redstone limpio = limpio $+ 'X';
            limpio = limpio $+ letra;
        muro
        palanca $# limpio % 2 == 1 antorcha_redstone limpio = limpio $+ 'X';
        crafteo limpio;
    muro

    encantar libro armarCuadro(libro clave) puerta
        libro letras = clave $+ ALFABETO, cuadro = "";
        repetidor (coord i = 0; i < $# letras; i++)
            palanca cuadro $@ letras[i] < 0 antorcha_redstone cuadro = cuadro $+ letras[i];
        crafteo cuadro;
    muro

    /// Con paso 1 cifra y con paso 4 descifra.
    encantar libro cifrar(libro texto, libro cuadro, coord paso) puerta
        libro salida = "";
        repetidor (coord i = 0; i < $# texto; i += 2) puerta
            coord a = cuadro $@ texto[i], b = cuadro $@ texto[i + 1];
            coord filaA = a // 5, colA = a % 5, filaB = b // 5, colB = b % 5;
            palanca filaA == filaB antorcha_redstone
                salida = salida $+ cuadro[filaA * 5 + (colA + paso) % 5] $+ cuadro[filaB * 5 + (colB + paso) % 5];
            trampa palanca colA == colB antorcha_redstone
                salida = salida $+ cuadro[(a + 5 * paso) % 25] $+ cuadro[(b + 5 * paso) % 25];
            trampa
                salida = salida $+ cuadro[filaA * 5 + colB] $+ cuadro[filaB * 5 + colA];
        muro
        crafteo salida;
    muro

madera
    coord correctos = 0, letras = 0;
    repetidor (coord n = 1; n <= MENSAJES; n++) puerta
        libro cuadro = armarCuadro(preparar(frase(2)));
        libro claro = preparar(frase(10 + azar(20)));
        libro secreto = cifrar(claro, cuadro, 1);
        palanca cifrar(secreto, cuadro, 4) == claro antorcha_redstone correctos++;
        letras += $# secreto;
        palanca n % 500 == 0 antorcha_redstone cartel(n, cuadro, secreto);
    muro
    cartel(correctos, "mensajes correctos con", letras, "letras");
end;
