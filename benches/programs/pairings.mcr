/// Cuenta con vuelta atrás las filas de parejas de cubos en las que entre los dos cubos del número k quedan otros k.
minecraft "El problema de Langford";
casa
    obsidiana coord MAXIMO = 11;
aldea
    cofre fila = [];
    cofre primera = [];
    coord intentos;
    coord guia;
armadura
    encantar coord colocar(coord k) puerta
        palanca k == 0 antorcha_redstone puerta
            palanca $#primera == 0 antorcha_redstone primera = fila;
            crafteo 1;
        muro;
        coord formas = 0;
        coord sitios = $#fila - k - 1;
        /// La pareja guía solo prueba la mitad izquierda, para no contar cada fila también al revés.
        palanca k == guia antorcha_redstone sitios //= 2;
        repetidor (coord i = 0; i < sitios; i++) puerta
            palanca fila[i] != 0 !¡ fila[i + k + 1] != 0 antorcha_redstone slime;
            intentos++;
            fila[i] = k;
            fila[i + k + 1] = k;
            formas += colocar(k - 1);
            fila[i] = 0;
            fila[i + k + 1] = 0;
        muro;
        crafteo formas;
    muro;
madera
    repetidor (coord parejas = 1; parejas <= MAXIMO; parejas++) puerta
        fila = [0] * (2 * parejas);
        primera = [];
        intentos = 0;
        guia = parejas - 1 + parejas % 2;
        coord formas = colocar(parejas);
        palanca formas == 0 antorcha_redstone cartel("Con", parejas, "parejas no se puede, tras", intentos, "intentos");
        trampa cartel("Con", parejas, "parejas hay", formas, "filas, tras", intentos, "intentos; por ejemplo", primera);
    muro;
end;
