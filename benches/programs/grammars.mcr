minecraft "Frases bien formadas";
/// Decide con el método CYK qué frases admite una gramática: cada tramo guarda el conjunto de símbolos que lo generan.

casa
    obsidiana coord FRASES = 7000;
    obsidiana coord MAS_CORTA = 5;
    obsidiana coord MAS_LARGA = 14;

mobs
    regla => shulker {* pluma cabeza, pluma izquierda, pluma derecha *};

aldea
    coord semilla = 1965;
    /// O oración, S sujeto o complemento, V predicado, G grupo con preposición, N nombre, D artículo, A adjetivo, P preposición.
    cofre reglas = [];
    cofre clases = [{: 'D' :}, {: 'N', 'S' :}, {: 'V' :}, {: 'N', 'S', 'V' :}, {: 'A', 'N' :}, {: 'P' :}];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    redstone agregarRegla(pluma cabeza, pluma izquierda, pluma derecha) puerta
        regla nueva = {* cabeza, izquierda, derecha *};
        reglas = reglas $+ [nueva];
    muro

    encantar inventario analizar(cofre frase) puerta
        coord n = $# frase;
        inventario ninguno = {: :};
        cofre tabla = [[ninguno] * (n + 1)] * n;
        repetidor (coord i = 0; i < n; i++) tabla[i][i + 1] = clases[frase[i]];
        repetidor (coord largo = 2; largo <= n; largo++)
            repetidor (coord i = 0; i + largo <= n; i++) puerta
                coord j = i + largo;
                inventario simbolos = {: :};
                repetidor (coord corte = i + 1; corte < j; corte++) puerta
                    palanca ©ε tabla[i][corte] !¡ ©ε tabla[corte][j] antorcha_redstone slime;
                    repetidor (coord r = 0; r < $# reglas; r++)
                        palanca tabla[i][corte] ©Þ reglas[r]@izquierda !! tabla[corte][j] ©Þ reglas[r]@derecha antorcha_redstone
                            simbolos = simbolos ©+ reglas[r]@cabeza;
                muro
                tabla[i][j] = simbolos;
            muro
        crafteo tabla[0][n];
    muro

madera
    agregarRegla('O', 'S', 'V');
    agregarRegla('S', 'D', 'N');
    agregarRegla('S', 'S', 'G');
    agregarRegla('S', 'N', 'A');
    agregarRegla('N', 'N', 'A');
    agregarRegla('N', 'A', 'N');
    agregarRegla('V', 'V', 'S');
    agregarRegla('V', 'V', 'G');
    agregarRegla('G', 'P', 'S');

    repetidor (coord palabras = MAS_CORTA; palabras <= MAS_LARGA; palabras++) puerta
        coord oraciones = 0;
        inventario vistos = {: :};
        repetidor (coord f = 0; f < FRASES; f++) puerta
            cofre frase = [];
            repetidor (coord i = 0; i < palabras; i++) frase = frase $+ [azar($# clases)];
            inventario simbolos = analizar(frase);
            palanca simbolos ©Þ 'O' antorcha_redstone oraciones++;
            vistos = vistos ©µ simbolos;
        muro
        cartel("Con", palabras, "palabras hay", oraciones, "oraciones; salen", vistos);
    muro
end;
