/// Imprime en braille los rótulos de un edificio: cada letra ocupa una celda de tres filas de dos puntos.
minecraft "Braille";

casa
    obsidiana coord ROTULOS = 110000;
    obsidiana libro ALFABETO = "abcdefghijklmnopqrstuvwxyz ";

aldea
    coord semilla = 1825;
    /// El punto k de la celda vale 2 elevado a k - 1; la columna izquierda lleva los puntos 1, 2 y 3.
    cofre celdas = [1, 3, 9, 25, 17, 11, 27, 19, 10, 26, 5, 7, 13, 29, 21, 15, 31, 23, 14, 30, 37, 39, 58, 45, 61, 53, 0];
    cofre lugares = ["aula", "despacho", "taller", "archivo", "sala", "laboratorio"];
    cofre materias = ["quimica", "dibujo", "historia", "musica", "lengua", "geologia", "ajedrez"];
    cofre alas = ["norte", "sur", "este", "oeste"];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar libro elegir(cofre opciones) puerta
        crafteo opciones[azar($# opciones)];
    muro;

    encantar pluma punto(coord celda, coord valor) puerta
        palanca celda // valor % 2 == 1 antorcha_redstone crafteo 'o';
        crafteo '.';
    muro;

    redstone rotular(libro texto) puerta
        repetidor (coord valor = 1; valor <= 4; valor *= 2) puerta
            libro fila = "";
            repetidor (coord i = 0; i < $# texto; i++) puerta
                coord celda = celdas[ALFABETO $@ texto[i]];
                fila = fila $+ ' ' $+ punto(celda, valor) $+ punto(celda, valor * 8);
            muro;
            cartel(fila);
        muro;
    muro;

madera
    repetidor (coord n = 1; n <= ROTULOS; n++) puerta
        libro texto = elegir(lugares) $+ " de " $+ elegir(materias) $+ " " $+ elegir(alas);
        cartel("Rótulo " $+ n $+ ": " $+ texto);
        rotular(texto);
    muro;
end;
