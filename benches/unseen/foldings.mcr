/// Cuenta las maneras de plegar una tira de papel por sus dobleces hasta dejarla en un solo montón.
minecraft "Pliegues";

casa
    obsidiana coord MAXIMO = 13;

aldea
    cofre altura = [0] * MAXIMO;   /// el lugar de cada hoja en el montón

armadura
    encantar lampara entre(coord x, coord a, coord b)
        crafteo (a < x) != (b < x);

    /// Un doblez solo puede chocar con los que quedan del mismo lado.
    encantar lampara choca(coord hoja) puerta
        repetidor (coord otra = hoja - 2; otra >= 1; otra -= 2)
            palanca entre(altura[otra], altura[hoja - 1], altura[hoja]) != entre(altura[otra - 1], altura[hoja - 1], altura[hoja])
                antorcha_redstone crafteo Encendido;
        crafteo Apagado;
    muro;

    redstone meter(coord hoja, coord lugar) puerta
        repetidor (coord i = 0; i < hoja; i++)
            palanca altura[i] >= lugar antorcha_redstone altura[i] += 1;
        altura[hoja] = lugar;
    muro;

    redstone sacar(coord hoja) puerta
        repetidor (coord i = 0; i < hoja; i++)
            palanca altura[i] > altura[hoja] antorcha_redstone altura[i] -= 1;
    muro;

    encantar coord plegar(coord hoja, coord hojas) puerta
        palanca hoja == hojas antorcha_redstone crafteo 1;
        coord maneras = 0;
        repetidor (coord lugar = 0; lugar <= hoja; lugar++) puerta
            meter(hoja, lugar);
            palanca !& choca(hoja) antorcha_redstone maneras += plegar(hoja + 1, hojas);
            sacar(hoja);
        muro;
        crafteo maneras;
    muro;

madera
    /// Por simetría, basta contar los montones con la segunda hoja sobre la primera.
    meter(1, 1);
    repetidor (coord hojas = 2; hojas <= MAXIMO; hojas++)
        cartel("Tira de", hojas, "hojas:", 2 * plegar(2, hojas), "maneras");
end;
