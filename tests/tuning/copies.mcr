// Copies of a text, each changed in every way while the others are still there.
piece => shulker {* libro bytes *};
coord semilla = 5;
encantar coord azar(coord n) puerta semilla = semilla * 48271 % 2147483647; crafteo semilla % n; muro

cofre textos = ["", "a", "dieciséis letras", "más de dieciséis letras"];
repetidor (coord vuelta = 0; vuelta < 3000; vuelta++) puerta
    coord i = azar(4), j = azar(4), largo = $# textos[i];
    gancho (azar(15)) puerta
        hilo 0; textos[i] = textos[j];
        hilo 1; textos[i] = textos[j];
        hilo 2; textos[i] = textos[i] $+ ("xyñ" $₡ azar(3));
        hilo 3; textos[i] = textos[i] $+ textos[j];
        hilo 4; textos[i] = "<" $+ textos[i];
        hilo 5; textos[i] = textos[j] $+ textos[i];
        hilo 6; textos[i] = textos[i] $+ horno(coord, libro, azar(2000) - 1000);
        hilo 7; palanca largo > 0 antorcha_redstone textos[i] = textos[i] $< azar(largo);
        hilo 8; palanca largo > 60 antorcha_redstone textos[i] = "";
        hilo 9; palanca azar(20) == 0 antorcha_redstone textos[i] = textos[i] $+ "€";
        hilo 10; puerta piece p = {* textos[i] *}; p@bytes = p@bytes $+ "p"; textos[i] = textos[i] $+ "q"; textos[j] = p@bytes; muro
        hilo 11; textos[i] = horno(coord, libro, vuelta);
        hilo 12; puerta libro t = "de"; t = t $+ "?\"?"; textos[i] = textos[i] $+ " y "; textos[j] = t $+ "¿ñ?"; muro
        hilo 13; textos[i] = "[" $+ textos[j] $+ ", " $+ horno(coord, libro, vuelta) $+ ("x€ñ" $₡ (vuelta % 3)) $+ textos[i];
        hilo 14; puerta libro t = textos[j]; textos[i] = t $+ "ñ" $+ textos[j] $+ " y "; muro
    muro
    palanca $# textos[i] > 200 antorcha_redstone textos[i] = "corto";
    cartel(vuelta, textos[0], textos[1], textos[2], textos[3], 'ñ');
muro
cartel("" $+ horno(coord, libro, 9223372036854775807), "€" $+ horno(coord, libro, -9223372036854775807 - semilla // semilla));
