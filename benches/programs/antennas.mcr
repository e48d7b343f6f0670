minecraft "Antenas de radio";
/// Cubre todos los pueblos eligiendo cada vez la antena que llega a más de los que faltan.

casa
    obsidiana coord PUEBLOS = 600;
    obsidiana coord ANTENAS = 250;
    obsidiana coord REGIONES = 20;

aldea
    coord semilla = 907;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro

    encantar inventario nuevaAntena() puerta
        inventario alcance = {: :};
        coord centro = azar(PUEBLOS);
        coord intentos = 10 + azar(25);
        repetidor (coord i = 0; i < intentos; i++)
            alcance = alcance ©+ (centro + azar(80)) % PUEBLOS;
        crafteo alcance;
    muro

madera
    repetidor (coord region = 1; region <= REGIONES; region++) puerta
        cofre antenas = [];
        inventario faltan = {: :};
        repetidor (coord i = 0; i < ANTENAS; i++) puerta
            inventario alcance = nuevaAntena();
            antenas = antenas $+ [alcance];
            faltan = faltan ©µ alcance;
        muro

        coord pueblos = $# faltan, elegidas = 0, ultima = 0;
        nether (!& ©ε faltan) puerta
            coord mejor = 0;
            repetidor (coord i = 0; i < ANTENAS; i++) puerta
                inventario nuevos = antenas[i] ©¡ faltan;
                palanca $# nuevos > mejor antorcha_redstone puerta
                    mejor = $# nuevos;
                    ultima = i;
                muro
            muro
            faltan = faltan ©- antenas[ultima];
            elegidas++;
        muro
        cartel("Región", region, "pueblos", pueblos, "antenas", elegidas, "última", ultima);
    muro
end;
