minecraft "¿Quién copió la redacción?";

casa
    obsidiana coord ALUMNOS = 180;
    obsidiana coord PALABRAS = 250;

aldea
    coord semilla = 19;
    cofre silabas = ["ma", "pe", "lo", "sin", "tu", "ca", "dor", "ri", "ne", "bla", "go", "es"];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro redactar() puerta
        libro texto = "";
        repetidor (coord i = 0; i < PALABRAS; i++) puerta
            repetidor (coord quedan = 1 + azar(3); quedan > 0; quedan--) texto = texto $+ silabas[azar($# silabas)];
            texto = texto $+ " ";
        muro
        crafteo texto;
    muro

    /// Las palabras distintas de un texto en el que cada una acaba en un espacio.
    encantar inventario vocabulario(libro texto) puerta
        inventario palabras = {: :};
        coord inicio = 0;
        repetidor (coord i = 0; i < $# texto; i++) puerta
            palanca texto[i] == ' ' antorcha_redstone puerta
                palabras = palabras ©+ (texto $>< [inicio, i]);
                inicio = i + 1;
            muro
        muro
        crafteo palabras;
    muro

madera
    cofre usadas = [{: :}] * ALUMNOS;
    repetidor (coord a = 0; a < ALUMNOS; a++) usadas[a] = vocabulario(redactar());

    coord sospechosos = 0, mayor = 0, uno = 0, otro = 0;
    repetidor (coord a = 0; a < ALUMNOS; a++) puerta
        repetidor (coord b = a + 1; b < ALUMNOS; b++) puerta
            inventario comunes = usadas[a] ©¡ usadas[b];
            coord todas = $# usadas[a] + $# usadas[b] - $# comunes;
            coord parecido = 1000 * $# comunes // todas;
            palanca parecido >= 170 antorcha_redstone sospechosos++;
            palanca parecido > mayor antorcha_redstone puerta
                mayor = parecido;
                uno = a;
                otro = b;
            muro
        muro
    muro
    cartel("Pares sospechosos:", sospechosos);
    cartel("Los alumnos", uno, "y", otro, "coinciden en un", mayor, "por mil");
end;
