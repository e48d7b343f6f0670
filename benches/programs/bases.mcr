minecraft "Tabla de bases";

casa
    obsidiana coord ULTIMO = 200000;
    obsidiana libro CIFRAS = "0123456789ABCDEF";

armadura
    encantar libro enBase(coord n, base) puerta
        libro texto = "";
        activo puerta
            texto = CIFRAS[n % base] $+ texto;
            n //= base;
        muro observador n > 0;
        crafteo texto;
    muro

    encantar coord valor(libro texto, coord base) puerta
        coord n = 0;
        repetidor (coord i = 0; i < $# texto; i++) n = n * base + (CIFRAS $@ texto[i]);
        crafteo n;
    muro

madera
    coord errores = 0;
    repetidor (coord n = 0; n <= ULTIMO; n++) puerta
        libro binario = enBase(n, 2), octal = enBase(n, 8), hexa = enBase(n, 16);
        palanca valor(binario, 2) != n !¡ valor(octal, 8) != n !¡ valor(hexa, 16) != n antorcha_redstone errores++;
        cartel(n, "|", binario, "|", octal, "|", hexa);
    muro
    cartel("Errores:", errores);
end;
