/// Halla la silueta de una ciudad: parte los edificios en dos grupos y mezcla sus siluetas de izquierda a derecha.
minecraft "La silueta de la ciudad";
casa
    obsidiana coord CIUDADES = 470;
    obsidiana coord EDIFICIOS = 1000;
mobs
    edificio => shulker {* coord desde, coord hasta, coord alto *};
    esquina => shulker {* coord x, coord alto *};
aldea
    coord semilla = 4409;
armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar cofre mezclar(cofre a, cofre b) puerta
        cofre juntas = [];
        coord i, j, altoA, altoB, anterior;
        nether (i < $#a !¡ j < $#b) puerta
            coord x;
            palanca j == $#b !¡ (i < $#a !! a[i]@x < b[j]@x) antorcha_redstone x = a[i]@x;
            trampa x = b[j]@x;
            palanca i < $#a !! a[i]@x == x antorcha_redstone puerta
                altoA = a[i]@alto;
                i++;
            muro;
            palanca j < $#b !! b[j]@x == x antorcha_redstone puerta
                altoB = b[j]@alto;
                j++;
            muro;
            esquina nueva = {* x, altoA *};
            palanca altoB > altoA antorcha_redstone nueva@alto = altoB;
            palanca nueva@alto != anterior antorcha_redstone juntas = juntas $+ [nueva];
            anterior = nueva@alto;
        muro;
        crafteo juntas;
    muro;

    encantar cofre silueta(cofre ciudad, coord primero, coord ultimo) puerta
        palanca primero == ultimo antorcha_redstone puerta
            edificio e = ciudad[primero];
            esquina sube = {* e@desde, e@alto *}, baja = {* e@hasta, 0 *};
            crafteo [sube, baja];
        muro;
        coord medio = (primero + ultimo) // 2;
        crafteo mezclar(silueta(ciudad, primero, medio), silueta(ciudad, medio + 1, ultimo));
    muro;
madera
    repetidor (coord n = 1; n <= CIUDADES; n++) puerta
        cofre ciudad = [];
        repetidor (coord i = 0; i < EDIFICIOS; i++) puerta
            coord desde = azar(20000);
            edificio e = {* desde, desde + 10 + azar(60), 5 + azar(120) *};
            ciudad = ciudad $+ [e];
        muro;
        cofre perfil = silueta(ciudad, 0, EDIFICIOS - 1);
        coord area = 0;
        repetidor (coord i = 1; i < $#perfil; i++) area += (perfil[i]@x - perfil[i - 1]@x) * perfil[i - 1]@alto;
        cartel("Ciudad", n, "con", $#perfil, "esquinas y", area, "metros cuadrados de cielo tapado");
    muro;
end;
