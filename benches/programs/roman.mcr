minecraft "Números romanos";

casa
    obsidiana coord PRUEBAS = 600000;

aldea
    cofre valores = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    cofre simbolos = ["M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"];

armadura
    encantar libro aRomano(coord n) puerta
        libro romano = "";
        repetidor (coord i = 0; i < $# valores; i++)
            nether (n >= valores[i]) puerta
                romano = romano $+ simbolos[i];
                n -= valores[i];
            muro
        crafteo romano;
    muro

    encantar coord valorDe(pluma letra) puerta
        gancho (letra) puerta
            hilo 'I' crafteo 1;
            hilo 'V' crafteo 5;
            hilo 'X' crafteo 10;
            hilo 'L' crafteo 50;
            hilo 'C' crafteo 100;
            hilo 'D' crafteo 500;
            sensor crafteo 1000;
        muro
    muro

    /// Una letra resta si la sigue otra mayor.
    encantar coord deRomano(libro romano) puerta
        coord total = 0;
        repetidor (coord i = 0; i < $# romano; i++) puerta
            coord valor = valorDe(romano $₡ i);
            palanca i + 1 < $# romano !! valor < valorDe(romano $₡ (i + 1)) antorcha_redstone total -= valor;
            trampa total += valor;
        muro
        crafteo total;
    muro

madera
    coord semilla = 5, correctos = 0, letras = 0, conNueve = 0;
    libro masLargo = "";
    repetidor (coord prueba = 0; prueba < PRUEBAS; prueba++) puerta
        semilla = semilla * 16807 % 2147483647;
        coord n = 1 + semilla % 3999;
        libro romano = aRomano(n);
        palanca deRomano(romano) == n antorcha_redstone correctos++;
        palanca romano $@ "IX" >= 0 antorcha_redstone conNueve++;
        palanca $# romano > $# masLargo antorcha_redstone masLargo = romano;
        letras += $# romano;
    muro
    cartel("Correctos:", correctos);
    cartel("Letras:", letras);
    cartel("Con IX:", conNueve);
    cartel("El más largo:", masLargo);
end;
