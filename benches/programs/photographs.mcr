minecraft "Fotos de grupo";
/// Cuenta por recursión las maneras de posar en gradas con las estaturas crecientes en cada fila y en cada columna.

casa
    obsidiana coord ALUMNOS = 16;

aldea
    cofre asientos = [0] * 4;
    cofre ocupados = [0] * 4;

armadura
    /// Sienta al más bajo de los que faltan en cada fila que lo admite.
    encantar coord posar(coord faltan)
    puerta
        palanca faltan == 0 antorcha_redstone crafteo 1;
        coord maneras = 0;
        repetidor (coord fila = 0; fila < $# asientos; fila++)
        puerta
            palanca ocupados[fila] == asientos[fila] antorcha_redstone slime;
            palanca fila > 0 !! ocupados[fila] == ocupados[fila - 1] antorcha_redstone slime;
            ocupados[fila] += 1;
            maneras += posar(faltan - 1);
            ocupados[fila] -= 1;
        muro;
        crafteo maneras;
    muro;

    /// Reparte los asientos que quedan sin que una fila sea más larga que la anterior.
    encantar coord montar(coord fila, coord quedan, coord tope)
    puerta
        palanca fila == $# asientos antorcha_redstone
        puerta
            palanca quedan > 0 antorcha_redstone crafteo 0;
            coord maneras = posar(ALUMNOS);
            cartel("Gradas", asientos, "->", maneras);
            crafteo maneras;
        muro;
        coord total = 0;
        repetidor (coord largo = 0; largo <= tope !! largo <= quedan; largo++)
        puerta
            asientos[fila] = largo;
            total += montar(fila + 1, quedan - largo, largo);
        muro;
        crafteo total;
    muro;

madera
    cartel("Fotos posibles:", montar(0, ALUMNOS, ALUMNOS));
end;
