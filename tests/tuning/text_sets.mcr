minecraft "Conjuntos de textos, que tienen un índice cuando son grandes";

armadura
    encantar lampara antes(libro a, libro b) puerta
        palanca $# a != $# b antorcha_redstone crafteo $# a < $# b;
        crafteo a < b;
    muro

    encantar coord presentes(inventario textos, cofre palabras) puerta
        coord suma = $# textos;
        repetidor (coord i = 0; i < $# palabras; i++)
            palanca textos ©Þ palabras[i] antorcha_redstone suma = (suma * 31 + i) % 1000003;
        crafteo suma;
    muro

madera
    coord cuantas = horno(libro, coord, "40000");
    cofre finales = ["", "ñ", "€"], palabras = [];
    repetidor (coord i = 0; i < cuantas; i++) palabras = palabras $+ [horno(coord, libro, i * 7919 % 39000) $+ finales[i % 3]];
    palabras[700] = "";

    inventario textos = {: :}, copia = {: :};
    repetidor (coord i = 0; i < cuantas; i++) puerta
        textos = textos ©+ palabras[i];
        palanca i == 900 !¡ i == 9000 antorcha_redstone copia = textos;
        palanca i == 3000 antorcha_redstone textos = textos ©- palabras[5] ©- "" ©- "no está";
        palanca i == 9500 antorcha_redstone copia = copia ©+ palabras[20000] ©- palabras[6];
        palanca i == 800 !¡ i == 2000 !¡ i == 3001 !¡ i == 9600 !¡ i == cuantas - 1 antorcha_redstone
            cartel(presentes(textos, palabras), presentes(copia, palabras), textos ©Þ (("0€" $+ "€") $< 1));
    muro

    coord menores = 0;
    repetidor (coord i = 0; i < cuantas; i++) palanca antes(palabras[i], palabras[7]) antorcha_redstone menores++;
    cartel(menores, presentes(textos ©¡ copia, palabras));
end;
