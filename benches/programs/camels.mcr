/// Pasa nombres de variables de la forma con_guiones a la formaDeCamello y al revés, y cuenta los que no vuelven igual.
minecraft "Camellos y guiones";
casa
    obsidiana coord PROYECTOS = 30;
    obsidiana coord NOMBRES = 12000;
aldea
    coord semilla = 7310;
    cofre palabras = ["total", "precio", "lista", "de", "cliente", "nuevo", "fecha", "maximo", "x", "2", "indice", "por", "nota"];
armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar libro inventar() puerta
        libro nombre = palabras[azar(8)];
        repetidor (coord faltan = 1 + azar(4); faltan > 0; faltan--) nombre = nombre $+ '_' $+ palabras[azar($#palabras)];
        crafteo nombre;
    muro;

    encantar libro aCamello(libro nombre) puerta
        libro salida = "";
        lampara joroba = Apagado;
        repetidor (coord i = 0; i < $#nombre; i++) puerta
            pluma letra = nombre $₡ i;
            palanca letra == '_' antorcha_redstone joroba = Encendido;
            trampa puerta
                palanca joroba !! ₡â letra antorcha_redstone letra = horno(coord, pluma, horno(pluma, coord, letra) - 32);
                salida = salida $+ letra;
                joroba = Apagado;
            muro;
        muro;
        crafteo salida;
    muro;

    encantar libro aGuiones(libro nombre) puerta
        libro salida = "";
        repetidor (coord i = 0; i < $#nombre; i++) puerta
            pluma letra = nombre $₡ i;
            palanca ₡Ã letra antorcha_redstone salida = salida $+ '_' $+ horno(coord, pluma, horno(pluma, coord, letra) + 32);
            trampa salida = salida $+ letra;
        muro;
        crafteo salida;
    muro;
madera
    repetidor (coord proyecto = 1; proyecto <= PROYECTOS; proyecto++) puerta
        coord ahorro = 0, distintos = 0;
        libro mayor = "";
        repetidor (coord i = 0; i < NOMBRES; i++) puerta
            libro nombre = inventar();
            libro camello = aCamello(nombre);
            ahorro += $#nombre - $#camello;
            palanca aGuiones(camello) != nombre antorcha_redstone distintos++;
            palanca $#camello > $#mayor antorcha_redstone mayor = camello;
        muro;
        cartel("Proyecto", proyecto, "ahorra", ahorro, "teclas;", distintos, "no vuelven igual; el más largo es", mayor);
    muro;
end;
