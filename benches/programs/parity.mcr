minecraft "Un canal con ruido";
/// Pasa un mensaje a unos y ceros con el código de Hamming, lo manda por un canal con ruido y corrige lo que llega.

casa
    obsidiana libro MENSAJE = "Nos vemos al anochecer junto al portal, trae antorchas y un pico de diamante.";
    obsidiana coord ENVIOS = 1500;

aldea
    coord semilla = 1950;
    coord corregidos = 0;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar pluma cifra(coord n) puerta
        palanca n % 2 == 1 antorcha_redstone crafteo '1';
        crafteo '0';
    muro

    /// Siete bits: cuatro de datos y tres de paridad.
    encantar libro bloque(coord valor) puerta
        coord a = valor // 8, b = valor // 4 % 2, c = valor // 2 % 2, d = valor % 2;
        crafteo cifra(a + b + d) $+ cifra(a + c + d) $+ cifra(a) $+ cifra(b + c + d) $+ cifra(b) $+ cifra(c) $+ cifra(d);
    muro

    encantar libro codificar(libro texto) puerta
        libro bits = "";
        repetidor (coord i = 0; i < $# texto; i++) puerta
            coord codigo = horno(pluma, coord, texto[i]);
            bits = bits $+ bloque(codigo // 16) $+ bloque(codigo % 16);
        muro
        crafteo bits;
    muro

    encantar libro transmitir(libro bits, coord ruido) puerta
        libro llega = "";
        repetidor (coord i = 0; i < $# bits; i++) puerta
            palanca azar(1000) >= ruido antorcha_redstone llega = llega $+ bits[i];
            trampa palanca bits[i] == '0' antorcha_redstone llega = llega $+ '1';
            trampa llega = llega $+ '0';
        muro
        crafteo llega;
    muro

    encantar coord leer(libro trozo) puerta
        cofre b = [0] * 8;
        repetidor (coord i = 0; i < 7; i++)
            palanca trozo[i] == '1' antorcha_redstone b[i + 1] = 1;
        coord fallo = (b[1] + b[3] + b[5] + b[7]) % 2 + (b[2] + b[3] + b[6] + b[7]) % 2 * 2 + (b[4] + b[5] + b[6] + b[7]) % 2 * 4;
        palanca fallo > 0 antorcha_redstone puerta
            b[fallo] = 1 - b[fallo];
            corregidos++;
        muro
        crafteo b[3] * 8 + b[5] * 4 + b[6] * 2 + b[7];
    muro

    encantar libro descodificar(libro bits) puerta
        libro texto = "";
        repetidor (coord i = 0; i < $# bits; i += 14) puerta
            coord codigo = leer(bits $>< [i, i + 7]) * 16 + leer(bits $>< [i + 7, i + 14]);
            palanca codigo < 32 !¡ codigo > 126 antorcha_redstone texto = texto $+ '?';
            trampa texto = texto $+ horno(coord, pluma, codigo);
        muro
        crafteo texto;
    muro

madera
    repetidor (coord ruido = 5; ruido <= 30; ruido += 5) puerta
        coord intactos = 0;
        libro recibido = "";
        corregidos = 0;
        repetidor (coord envio = 0; envio < ENVIOS; envio++) puerta
            recibido = descodificar(transmitir(codificar(MENSAJE), ruido));
            palanca recibido == MENSAJE antorcha_redstone intactos++;
        muro
        cartel("Ruido de", ruido, "por mil:", corregidos, "bits corregidos y", intactos, "mensajes intactos");
        cartel("El último:", recibido);
    muro
end;
