/// Busca escaleras de palabras: cambiando una letra cada vez, cuenta a cuántas del diccionario se llega y en cuántos peldaños.
minecraft "Escaleras";

casa
    obsidiana coord PALABRAS = 6000;
    obsidiana coord LARGO = 5;
    obsidiana coord PARTIDAS = 8;
    obsidiana libro LETRAS = "aeiolnrst";

aldea
    coord semilla = 1879;
    inventario diccionario = {: :};

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar libro inventar() puerta
        libro palabra = "";
        repetidor (coord i = 0; i < LARGO; i++) palabra = palabra $+ LETRAS[azar($# LETRAS)];
        crafteo palabra;
    muro;

    redstone explorar(libro origen) puerta
        inventario vistas = {: origen :};
        cofre nivel = [origen];
        coord peldaños = -1;
        nether ($# nivel > 0) puerta
            cofre siguiente = [];
            repetidor (coord k = 0; k < $# nivel; k++) puerta
                libro palabra = nivel[k];
                repetidor (coord i = 0; i < LARGO; i++) puerta
                    repetidor (coord j = 0; j < $# LETRAS; j++) puerta
                        libro vecina = (palabra $< i) $+ LETRAS[j] $+ (palabra $>< [i + 1, LARGO]);
                        palanca (diccionario ©Þ vecina) !! !& (vistas ©Þ vecina) antorcha_redstone puerta
                            vistas = vistas ©+ vecina;
                            siguiente = siguiente $+ [vecina];
                        muro;
                    muro;
                muro;
            muro;
            nivel = siguiente;
            peldaños++;
        muro;
        cartel("Desde", origen, "se llega a", $# vistas, "palabras en", peldaños, "peldaños");
    muro;

madera
    cofre lista = [];
    nether ($# lista < PALABRAS) puerta
        libro palabra = inventar();
        palanca !& (diccionario ©Þ palabra) antorcha_redstone puerta
            diccionario = diccionario ©+ palabra;
            lista = lista $+ [palabra];
        muro;
    muro;
    repetidor (coord p = 0; p < PARTIDAS; p++) explorar(lista[azar(PALABRAS)]);
end;
