/// Simula la paradoja del cumpleaños: cuántas aulas repiten fecha y cuántas fechas comparten dos aulas vecinas.
minecraft "Cumpleaños";

casa
    obsidiana coord DIAS = 365;
    obsidiana coord ENSAYOS = 15000;

aldea
    coord semilla = 1906;

armadura
    encantar coord azar(coord tope)
    puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % tope;
    muro;

    encantar inventario fechasDeUnAula(coord alumnos)
    puerta
        inventario fechas = {: :};
        repetidor (coord i = 0; i < alumnos; i++)
            fechas = fechas ©+ azar(DIAS);
        crafteo fechas;
    muro;

madera
    repetidor (coord alumnos = 10; alumnos <= 60; alumnos += 10)
    puerta
        coord conRepetida = 0, compartidas = 0, sinNinguna = 0;
        repetidor (coord ensayo = 0; ensayo < ENSAYOS; ensayo++)
        puerta
            inventario aula = fechasDeUnAula(alumnos);
            inventario vecina = fechasDeUnAula(alumnos);
            palanca ($# aula < alumnos) antorcha_redstone conRepetida++;

            inventario comunes = aula ©¡ vecina;
            palanca (©ε comunes) antorcha_redstone sinNinguna++;
            trampa compartidas += $# comunes;
        muro;
        cartel("Con", alumnos, "alumnos repiten fecha", conRepetida * 1000 // ENSAYOS, "aulas de cada mil");
        cartel("  fechas compartidas:", compartidas, "- parejas de aulas sin ninguna:", sinNinguna);
    muro;
end;
