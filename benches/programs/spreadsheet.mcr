minecraft "Hoja de cálculo";
/// Exporta filas como texto separado por comas, con comillas donde hacen falta, y las vuelve a leer para sumarlas.

casa
    obsidiana coord HOJAS = 10;
    obsidiana coord FILAS = 18000;

aldea
    coord semilla = 4180;
    cofre objetos = ["pico de hierro", "pan, tres barras", "disco \"otoño\"", "antorcha", "lana roja, teñida", "cubo"];
    cofre notas = ["", "urgente", "dijo \"ya voy\", y no vino", "pagado", "cofre 3, abajo"];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro proteger(libro celda) puerta
        palanca celda $@ ',' < 0 !! celda $@ '"' < 0 antorcha_redstone crafteo celda;
        libro salida = "\"";
        repetidor (coord i = 0; i < $# celda; i++) puerta
            palanca celda[i] == '"' antorcha_redstone salida = salida $+ '"';
            salida = salida $+ celda[i];
        muro
        crafteo salida $+ '"';
    muro

    encantar cofre separar(libro linea) puerta
        cofre celdas = [];
        libro celda = "";
        lampara dentro = Apagado;
        repetidor (coord i = 0; i < $# linea; i++) puerta
            pluma c = linea[i];
            palanca c == '"' antorcha_redstone puerta
                palanca dentro !! i + 1 < $# linea !! linea[i + 1] == '"' antorcha_redstone puerta
                    celda = celda $+ c;
                    i++;
                muro trampa dentro = !& dentro;
            muro trampa palanca c == ',' !! !& dentro antorcha_redstone puerta
                celdas = celdas $+ [celda];
                celda = "";
            muro trampa celda = celda $+ c;
        muro
        crafteo celdas $+ [celda];
    muro

madera
    repetidor (coord hoja = 1; hoja <= HOJAS; hoja++) puerta
        coord total = 0, intactas = 0;
        libro linea;
        repetidor (coord fila = 1; fila <= FILAS; fila++) puerta
            libro objeto = objetos[azar($# objetos)];
            libro nota = notas[azar($# notas)];
            coord cantidad = 1 + azar(64);
            coord precio = 1 + azar(900);
            linea = fila $+ "," $+ proteger(objeto) $+ "," $+ cantidad $+ "," $+ precio $+ "," $+ proteger(nota);

            cofre celdas = separar(linea);
            total += horno(libro, coord, celdas[2]) * horno(libro, coord, celdas[3]);
            palanca $# celdas == 5 !! celdas[1] == objeto !! celdas[4] == nota antorcha_redstone intactas++;
        muro
        cartel("Hoja", hoja, "con", intactas, "filas intactas y un total de", total);
        cartel(linea);
    muro
end;
