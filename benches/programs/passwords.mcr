minecraft "Contraseñas seguras";
/// Inventa contraseñas y las califica por su largo, sus clases de caracteres y sus partes fáciles de adivinar.

casa
    obsidiana coord USUARIOS = 30000;
    obsidiana coord SEDES = 8;
    obsidiana libro TECLAS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#%&*+-";
    obsidiana cofre COMUNES = ["clave", "admin", "1234", "qwerty", "hola"];

aldea
    coord semilla = 4242;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro inventar() puerta
        libro clave = "";
        coord largo = 6 + azar(12);
        nether ($# clave < largo) puerta
            palanca azar(40) == 0 antorcha_redstone clave = clave $+ COMUNES[azar($# COMUNES)];
            trampa clave = clave $+ (TECLAS $₡ azar($# TECLAS));
        muro
        crafteo clave;
    muro

    encantar coord calificar(libro clave) puerta
        coord digitos = 0, mayusculas = 0, minusculas = 0, signos = 0;
        coord puntos = 4 * $# clave;
        repetidor (coord i = 0; i < $# clave; i++) puerta
            pluma c = clave $₡ i;
            palanca ₡# c antorcha_redstone digitos++;
            trampa palanca ₡Ã c antorcha_redstone mayusculas++;
            trampa palanca ₡ã c antorcha_redstone minusculas++;
            trampa signos++;
            palanca i > 0 !! c == clave $₡ (i - 1) antorcha_redstone puntos -= 5;
        muro
        palanca digitos > 0 !! mayusculas > 0 !! minusculas > 0 antorcha_redstone puntos += 15;
        puntos += 6 * signos;
        repetidor (coord i = 0; i < $# COMUNES; i++)
            palanca clave $@ COMUNES[i] >= 0 antorcha_redstone puntos -= 30;
        crafteo puntos;
    muro

madera
    repetidor (coord sede = 1; sede <= SEDES; sede++) puerta
        coord debiles = 0, fuertes = 0, record = 0;
        libro mejor = "";
        repetidor (coord u = 0; u < USUARIOS; u++) puerta
            libro clave = inventar();
            coord puntos = calificar(clave);
            palanca puntos < 40 antorcha_redstone debiles++;
            trampa palanca puntos >= 80 antorcha_redstone fuertes++;
            palanca puntos > record antorcha_redstone puerta
                record = puntos;
                mejor = clave;
            muro
        muro
        cartel("Sede", sede, "débiles", debiles, "fuertes", fuertes, "mejor", mejor, record);
    muro
end;
