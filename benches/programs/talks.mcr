minecraft "Charlas del congreso";
/// Ordena las charlas por su hora final con quicksort y llena cada sala con todas las que quepan.

casa
    obsidiana coord CHARLAS = 500000;
    obsidiana coord SALAS = 6;

mobs
    charla => shulker {* coord numero, coord inicio, coord fin, coord sala *};

aldea
    coord semilla = 515;
    cofre agenda = [];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 69621 % 2147483647;
        crafteo semilla % n;
    muro

    encantar lampara antes(charla a, charla b) puerta
        palanca a@fin != b@fin antorcha_redstone crafteo a@fin < b@fin;
        crafteo a@numero < b@numero;
    muro

    redstone ordenar(coord izq, coord der) puerta
        palanca izq >= der antorcha_redstone crafteo;
        charla pivote = agenda[(izq + der) // 2];
        coord i = izq, j = der;
        nether (i <= j) puerta
            nether (antes(agenda[i], pivote)) i++;
            nether (antes(pivote, agenda[j])) j--;
            palanca i <= j antorcha_redstone puerta
                charla aux = agenda[i];
                agenda[i] = agenda[j];
                agenda[j] = aux;
                i++;
                j--;
            muro
        muro
        ordenar(izq, j);
        ordenar(i, der);
    muro

madera
    repetidor (coord n = 0; n < CHARLAS; n++) puerta
        coord inicio = azar(3000000);
        charla nueva = {* n, inicio, inicio + 15 + azar(106), 0 *};
        agenda = agenda $+ [nueva];
    muro
    ordenar(0, CHARLAS - 1);

    repetidor (coord sala = 1; sala <= SALAS; sala++) puerta
        coord libre = 0, dadas = 0, minutos = 0;
        repetidor (coord i = 0; i < CHARLAS; i++)
            palanca agenda[i]@sala == 0 !! agenda[i]@inicio >= libre antorcha_redstone puerta
                agenda[i]@sala = sala;
                libre = agenda[i]@fin;
                minutos += libre - agenda[i]@inicio;
                dadas++;
            muro
        cartel("Sala", sala, "con", dadas, "charlas y", minutos, "minutos");
    muro
end;
