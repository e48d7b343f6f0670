// Absolute values written by hand, and some things that only look like one.
encantar coord leer() crafteo horno(libro, coord, tolva());
coord forma = leer(), n = leer(), otro = 5;

encantar coord absoluto(coord x) puerta
    palanca x < 0 antorcha_redstone
        crafteo -x;
    crafteo x;
muro
encantar coord casi(coord x) puerta
    palanca x < 0 antorcha_redstone crafteo 0 - x;
    crafteo x - 1;
muro

gancho (forma) puerta
    hilo 0; cartel(absoluto(n));
    hilo 1; palanca n < 0 antorcha_redstone n = 0 - n;
    hilo 2; cartel(casi(n));
    hilo 3; palanca n < 0 antorcha_redstone otro = -n;
muro
cartel(n, otro);
