/// Simula autómatas no deterministas con el conjunto de sus estados activos y cuenta las palabras que aceptan.
minecraft "Autómatas finitos";

casa
    obsidiana coord AUTOMATAS = 30;
    obsidiana coord ESTADOS = 40;
    obsidiana coord SIMBOLOS = 3;
    obsidiana coord PALABRAS = 1000;

mobs
    flecha => shulker {* coord origen, coord destino *};

aldea
    coord semilla = 1959;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar inventario avanzar(inventario activos, cofre flechas) puerta
        inventario siguientes = {: :};
        repetidor (coord i = 0; i < $# flechas; i++)
            palanca activos ©Þ flechas[i]@origen antorcha_redstone siguientes = siguientes ©+ flechas[i]@destino;
        crafteo siguientes;
    muro

madera
    repetidor (coord a = 1; a <= AUTOMATAS; a++) puerta
        cofre tabla = [];
        repetidor (coord s = 0; s < SIMBOLOS; s++) puerta
            cofre flechas = [];
            repetidor (coord i = 0; i < ESTADOS * 3 // 2; i++) puerta
                flecha nueva = {* azar(ESTADOS), azar(ESTADOS) *};
                flechas = flechas $+ [nueva];
            muro
            tabla = tabla $+ [flechas];
        muro
        inventario finales = {: :};
        nether ($# finales < 3) finales = finales ©+ azar(ESTADOS);

        coord aceptadas = 0, atascadas = 0;
        repetidor (coord p = 0; p < PALABRAS; p++) puerta
            inventario activos = {: 0, 1 :};
            coord largo = 5 + azar(20);
            repetidor (coord i = 0; i < largo; i++) activos = avanzar(activos, tabla[azar(SIMBOLOS)]);
            palanca ©ε activos antorcha_redstone atascadas++;
            trampa palanca $# (activos ©¡ finales) > 0 antorcha_redstone aceptadas++;
        muro
        cartel("Autómata", a, "acepta", aceptadas, "palabras y se atasca en", atascadas);
    muro
end;
