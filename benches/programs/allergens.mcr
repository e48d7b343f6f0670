minecraft "Alérgenos";
/// Para cada mesa de un banquete une las alergias de los comensales y cuenta los platos que todos pueden comer.

casa
    obsidiana coord INGREDIENTES = 200;
    obsidiana coord PLATOS = 150;
    obsidiana coord BANQUETES = 20;
    obsidiana coord MESAS = 200;

mobs
    plato => shulker {* inventario lleva, coord precio *};

aldea
    coord semilla = 77;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar inventario sortear(coord cuantos) puerta
        inventario elegidos = {: :};
        nether ($# elegidos < cuantos) elegidos = elegidos ©+ azar(INGREDIENTES);
        crafteo elegidos;
    muro

madera
    repetidor (coord banquete = 1; banquete <= BANQUETES; banquete++) puerta
        cofre carta = [];
        repetidor (coord p = 0; p < PLATOS; p++) puerta
            plato nuevo = {* sortear(4 + azar(8)), 50 + azar(200) *};
            carta = carta $+ [nuevo];
        muro
        coord aptos = 0, adaptables = 0, cuenta = 0;
        repetidor (coord mesa = 0; mesa < MESAS; mesa++) puerta
            inventario prohibidos = {: :};
            repetidor (coord silla = 0; silla < 8; silla++) prohibidos = prohibidos ©µ sortear(azar(5));
            coord barato = 1000;
            repetidor (coord p = 0; p < PLATOS; p++) puerta
                inventario choque = carta[p]@lleva ©¡ prohibidos;
                palanca ©ε choque antorcha_redstone puerta
                    aptos++;
                    palanca carta[p]@precio < barato antorcha_redstone barato = carta[p]@precio;
                muro
                trampa palanca $# choque == 1 antorcha_redstone adaptables++;
            muro
            cuenta += 8 * barato;
        muro
        cartel("Banquete", banquete, "aptos", aptos, "adaptables", adaptables, "cuenta", cuenta);
    muro
end;
