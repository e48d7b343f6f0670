minecraft "Familias de anagramas";
/// Agrupa las palabras que tienen las mismas letras y busca la familia más numerosa.

casa
    obsidiana coord PALABRAS = 110000;

aldea
    coord semilla = 19;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro inventar() puerta
        libro palabra = "";
        coord largo = 3 + azar(4);
        repetidor (coord i = 0; i < largo; i++) palabra = palabra $+ ("aeosrnlcmt" $₡ azar(10));
        crafteo palabra;
    muro

    /// Las letras de la palabra, en orden alfabético.
    encantar libro firma(libro palabra) puerta
        cofre letras = horno(libro, cofre, palabra);
        repetidor (coord fin = $# letras - 1; fin > 0; fin--)
            repetidor (coord i = 0; i < fin; i++)
                palanca letras[i] > letras[i + 1] antorcha_redstone puerta
                    pluma aux = letras[i];
                    letras[i] = letras[i + 1];
                    letras[i + 1] = aux;
                muro
        libro resultado = "";
        repetidor (coord i = 0; i < $# letras; i++) resultado = resultado $+ letras[i];
        crafteo resultado;
    muro

    encantar coord buscar(cofre lista, libro clave) puerta
        coord bajo = 0, alto = $# lista;
        nether (bajo < alto) puerta
            coord medio = (bajo + alto) // 2;
            palanca lista[medio] < clave antorcha_redstone bajo = medio + 1;
            trampa alto = medio;
        muro
        crafteo bajo;
    muro

madera
    cofre firmas = [];
    inventario distintas = {: :};
    repetidor (coord i = 0; i < PALABRAS; i++) puerta
        libro f = firma(inventar());
        firmas = firmas $+ [f];
        distintas = distintas ©+ f;
    muro

    cofre familias = horno(inventario, cofre, distintas);
    cofre miembros = [0] * $# familias;
    repetidor (coord i = 0; i < $# firmas; i++) miembros[buscar(familias, firmas[i])] += 1;

    coord mayor = 0, solitarias = 0;
    repetidor (coord k = 0; k < $# familias; k++) puerta
        palanca miembros[k] > miembros[mayor] antorcha_redstone mayor = k;
        palanca miembros[k] == 1 antorcha_redstone solitarias++;
    muro
    cartel("Familias:", $# familias);
    cartel("De una sola palabra:", solitarias);
    cartel("La mayor es", familias[mayor], "con", miembros[mayor]);
end;
