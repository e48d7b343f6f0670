/// Busca una clave de cada tabla: quita atributos mientras su cierre por las dependencias funcionales siga abarcándolos todos.
minecraft "Dependencias";
casa
    obsidiana coord TABLAS = 3100;
    obsidiana coord ATRIBUTOS = 16;
    obsidiana coord REGLAS = 18;
    obsidiana libro LETRAS = "ABCDEFGHIJKLMNOP";
aldea
    coord semilla = 1970;
armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar inventario elegir(coord veces) puerta
        inventario elegidos = {: :};
        repetidor (coord i = 0; i < veces; i++) elegidos = elegidos ©+ (LETRAS $₡ azar(ATRIBUTOS));
        crafteo elegidos;
    muro;

    encantar lampara incluido(inventario parte, inventario todo) puerta
        crafteo ©ε (parte ©- todo);
    muro;

    encantar inventario cierre(inventario conocidos, cofre reglas) puerta
        coord antes;
        activo puerta
            antes = $# conocidos;
            repetidor (coord i = 0; i < $# reglas; i++)
                palanca incluido(reglas[i]@izquierda, conocidos) antorcha_redstone
                    conocidos = conocidos ©µ reglas[i]@derecha;
        muro observador $# conocidos > antes;
        crafteo conocidos;
    muro;
madera
    cofre porTamaño = [0] * (ATRIBUTOS + 1);
    repetidor (coord tabla = 1; tabla <= TABLAS; tabla++) puerta
        cofre reglas = [];
        repetidor (coord i = 0; i < REGLAS; i++) puerta
            inventario causa = elegir(1 + azar(3));
            inventario efecto = elegir(1 + azar(2));
            reglas = reglas $+ [{* izquierda: causa, derecha: efecto *}];
        muro;
        inventario clave = horno(libro, inventario, LETRAS);
        repetidor (coord i = 0; i < ATRIBUTOS; i++) puerta
            inventario menor = clave ©- (LETRAS $₡ i);
            palanca $# cierre(menor, reglas) == ATRIBUTOS antorcha_redstone clave = menor;
        muro;
        porTamaño[$# clave] += 1;
        palanca tabla % 100 == 0 antorcha_redstone cartel("Tabla", tabla, "clave", clave);
    muro;
    repetidor (coord n = 1; n <= ATRIBUTOS; n++)
        palanca porTamaño[n] > 0 antorcha_redstone cartel("Claves de", n, "atributos:", porTamaño[n]);
end;
