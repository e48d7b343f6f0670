/// Sigue un glaciar valle abajo: el hielo fluye según su espesor y su pendiente, y la cota de nieve sube cada siglo.
minecraft "Glaciar";

casa
    obsidiana coord TRAMOS = 150;
    obsidiana coord SIGLOS = 8;
    obsidiana coord PASOS_POR_SIGLO = 15000;
    obsidiana exactcoord LARGO = 200.0;
    obsidiana exactcoord FLUIDEZ = 0.00002;

aldea
    cofre lecho = [0.0] * TRAMOS;
    cofre hielo = [0.0] * TRAMOS;
    cofre caudal = [0.0] * (TRAMOS + 1);

armadura
    redstone avanzar(exactcoord cota, exactcoord años) puerta
        repetidor (coord i = 1; i < TRAMOS; i++) puerta
            exactcoord h = (hielo[i - 1] + hielo[i]) / 2;
            exactcoord caida = (lecho[i - 1] + hielo[i - 1] - lecho[i] - hielo[i]) / LARGO;
            exactcoord empuje = h * caida;
            caudal[i] = FLUIDEZ * empuje * empuje * empuje * h * h;
        muro;
        repetidor (coord i = 0; i < TRAMOS; i++) puerta
            exactcoord nieve = (lecho[i] + hielo[i] - cota) / 150;
            hielo[i] += (nieve + (caudal[i] - caudal[i + 1]) / LARGO) * años;
            palanca hielo[i] < 0 antorcha_redstone hielo[i] = 0.0;
        muro;
    muro;

    redstone informar(coord siglo) puerta
        coord cubiertos = 0;
        exactcoord seccion = 0.0, mayor = 0.0;
        repetidor (coord i = 0; i < TRAMOS; i++) puerta
            palanca hielo[i] > 1 antorcha_redstone cubiertos++;
            palanca hielo[i] > mayor antorcha_redstone mayor = hielo[i];
            seccion += hielo[i] * LARGO;
        muro;
        cartel("Siglo", siglo $+ ":", cubiertos, "tramos helados,", horno(exactcoord, coord, seccion), "m2 de sección,",
            horno(exactcoord, coord, mayor * 100), "cm de espesor");
    muro;

madera
    repetidor (coord i = 0; i < TRAMOS; i++) lecho[i] = 3600 - 0.09 * LARGO * i;
    repetidor (coord siglo = 1; siglo <= SIGLOS; siglo++) puerta
        repetidor (coord paso = 0; paso < PASOS_POR_SIGLO; paso++) avanzar(2800 + 40 * siglo, 100 / PASOS_POR_SIGLO);
        informar(siglo);
    muro;
end;
