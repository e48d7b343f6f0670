minecraft "Pangramas";
/// Inventa frases, cuenta las que usan todo el alfabeto y anota qué letras les faltan a las demás.

casa
    obsidiana libro LETRAS = "abcdefghijklmnopqrstuvwxyz";
    obsidiana coord FRASES = 75000;

aldea
    coord semilla = 2718;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 39373 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro redactar(coord palabras) puerta
        libro frase = "";
        repetidor (coord p = 0; p < palabras; p++) puerta
            palanca p > 0 antorcha_redstone frase = frase $+ " ";
            coord largo = 2 + azar(7);
            repetidor (coord i = 0; i < largo; i++) frase = frase $+ LETRAS[azar(26)];
        muro
        crafteo frase $+ ".";
    muro

    encantar inventario letrasDe(libro frase) puerta
        inventario vistas = {: :};
        repetidor (coord i = 0; i < $# frase; i++)
            palanca ₡â frase[i] antorcha_redstone vistas = vistas ©+ frase[i];
        crafteo vistas;
    muro

madera
    inventario alfabeto = letrasDe(LETRAS);
    cofre ausencias = [0] * 26;
    coord pangramas = 0;
    libro corto = "";
    repetidor (coord n = 0; n < FRASES; n++) puerta
        libro frase = redactar(12 + azar(20));
        inventario faltan = alfabeto ©- letrasDe(frase);
        palanca ©ε faltan antorcha_redstone puerta
            pangramas++;
            palanca corto == "" !¡ $# frase < $# corto antorcha_redstone corto = frase;
        muro trampa puerta
            repetidor (coord i = 0; i < 26; i++)
                palanca faltan ©Þ LETRAS[i] antorcha_redstone ausencias[i] += 1;
        muro
    muro
    cartel("Pangramas:", pangramas);
    cartel("El más corto:", corto);
    repetidor (coord i = 0; i < 26; i++) cartel(LETRAS[i], "falta en", ausencias[i]);
end;
