/// Teclea mensajes en un teléfono antiguo, pulsando varias veces cada tecla, y los vuelve a leer a partir de las pulsaciones.
minecraft "Teclado";
casa
    obsidiana coord MENSAJES = 52000;
    obsidiana libro CIFRAS = "0123456789";
aldea
    coord semilla = 3310;
    cofre teclas = [" ", ".,?", "abc", "def", "ghi", "jkl", "mno", "pqrs", "tuv", "wxyz"];
    cofre palabras = ["hola", "llego", "tarde", "hoy", "examen", "de", "redes,", "quedamos", "en", "la", "plaza?", "vale."];
armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar libro redactar() puerta
        libro mensaje = palabras[azar($# palabras)];
        repetidor (coord faltan = 3 + azar(10); faltan > 0; faltan--)
            mensaje = mensaje $+ " " $+ palabras[azar($# palabras)];
        crafteo mensaje;
    muro;

    /// Un guion marca la espera entre dos letras de la misma tecla.
    encantar libro teclear(libro mensaje) puerta
        libro pulsaciones = "";
        coord ultima = -1;
        repetidor (coord i = 0; i < $# mensaje; i++) puerta
            repetidor (coord tecla = 0; tecla < 10; tecla++) puerta
                coord lugar = teclas[tecla] $@ (mensaje $₡ i);
                palanca lugar < 0 antorcha_redstone slime;
                palanca tecla == ultima antorcha_redstone pulsaciones = pulsaciones $+ '-';
                repetidor (coord k = 0; k <= lugar; k++) pulsaciones = pulsaciones $+ (CIFRAS $₡ tecla);
                ultima = tecla;
                bedrock;
            muro;
        muro;
        crafteo pulsaciones;
    muro;

    encantar libro leer(libro pulsaciones) puerta
        libro mensaje = "";
        coord i = 0;
        nether (i < $# pulsaciones) puerta
            pluma cifra = pulsaciones $₡ i;
            coord desde = i;
            nether (i < $# pulsaciones !! pulsaciones $₡ i == cifra) i++;
            palanca ₡# cifra antorcha_redstone
                mensaje = mensaje $+ (teclas[horno(pluma, coord, cifra) - 48] $₡ (i - desde - 1));
        muro;
        crafteo mensaje;
    muro;
madera
    coord letras, toques, iguales;
    repetidor (coord n = 1; n <= MENSAJES; n++) puerta
        libro mensaje = redactar();
        libro pulsaciones = teclear(mensaje);
        letras += $# mensaje;
        toques += $# pulsaciones;
        palanca leer(pulsaciones) == mensaje antorcha_redstone iguales++;
        palanca n % 1000 == 0 antorcha_redstone cartel(mensaje, "=>", pulsaciones);
    muro;
    cartel(letras, "letras,", toques, "toques y esperas,", iguales, "mensajes bien leídos");
end;
