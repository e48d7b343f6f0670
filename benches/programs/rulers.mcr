minecraft "Reglas de Golomb";
/// Busca con vuelta atrás la regla más corta en la que no hay dos pares de marcas a la misma distancia.

casa
    obsidiana coord MARCAS = 9;

aldea
    cofre marcas = [];
    inventario medidas = {: :};
    coord intentos = 0;

armadura
    encantar lampara cabe(coord puestas, coord lugar) puerta
        repetidor (coord i = 0; i < puestas; i++)
            palanca medidas ©Þ (lugar - marcas[i]) antorcha_redstone crafteo Apagado;
        crafteo Encendido;
    muro

    encantar lampara completar(coord puestas, coord largo) puerta
        palanca puestas == $# marcas antorcha_redstone crafteo Encendido;
        coord faltan = $# marcas - puestas - 1;
        coord ultimo = largo - faltan * (faltan + 1) // 2;
        repetidor (coord lugar = marcas[puestas - 1] + 1; lugar <= ultimo; lugar++) puerta
            intentos++;
            palanca cabe(puestas, lugar) antorcha_redstone puerta
                marcas[puestas] = lugar;
                repetidor (coord i = 0; i < puestas; i++) medidas = medidas ©+ (lugar - marcas[i]);
                palanca completar(puestas + 1, largo) antorcha_redstone crafteo Encendido;
                repetidor (coord i = 0; i < puestas; i++) medidas = medidas ©- (lugar - marcas[i]);
            muro
        muro
        crafteo Apagado;
    muro

madera
    repetidor (coord n = 2; n <= MARCAS; n++) puerta
        marcas = [0] * n;
        medidas = {: :};
        intentos = 0;
        coord largo = n * (n - 1) // 2;
        nether (!& completar(1, largo)) largo++;
        cartel("Con", n, "marcas mide", largo, "tras", intentos, "intentos:", marcas);
    muro
end;
