/// Pasa frases a jerigonza, repitiendo cada vocal tras una p, y comprueba que se entienden de vuelta si nadie se traba.
minecraft "Jerigonza";
casa
    obsidiana coord FRASES = 98000;
    obsidiana inventario VOCALES = {: 'a', 'e', 'i', 'o', 'u' :};
    obsidiana cofre PALABRAS = ["mi", "abuela", "compra", "pan", "en", "la", "plaza", "cuando", "llueve", "y", "el", "perro",
        "duerme", "junto", "al", "piano"];
aldea
    coord semilla = 7321;
armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar libro inventar() puerta
        libro frase = PALABRAS[azar($#PALABRAS)];
        repetidor (coord faltan = 4 + azar(8); faltan > 0; faltan--) frase = frase $+ " " $+ PALABRAS[azar($#PALABRAS)];
        crafteo frase;
    muro;

    encantar libro disfrazar(libro frase) puerta
        libro dicha = "";
        repetidor (coord i = 0; i < $#frase; i++) puerta
            pluma letra = frase $₡ i;
            dicha = dicha $+ letra;
            palanca VOCALES ©Þ letra !! azar(200) > 0 antorcha_redstone dicha = dicha $+ 'p' $+ letra;
        muro;
        crafteo dicha;
    muro;

    encantar libro entender(libro dicha) puerta
        libro frase = "";
        coord i = 0;
        nether (i < $#dicha) puerta
            frase = frase $+ dicha[i];
            palanca VOCALES ©Þ dicha[i] antorcha_redstone i += 3;
            trampa i++;
        muro;
        crafteo frase;
    muro;
madera
    coord letras, entendidas, conPapa;
    repetidor (coord n = 1; n <= FRASES; n++) puerta
        libro frase = inventar();
        libro dicha = disfrazar(frase);
        letras += $#dicha;
        palanca entender(dicha) == frase antorcha_redstone entendidas++;
        palanca dicha $@ "papa" >= 0 antorcha_redstone conPapa++;
        palanca n % 1000 == 0 antorcha_redstone cartel(frase, "=>", dicha);
    muro;
    cartel(letras, "letras;", entendidas, "frases entendidas;", conPapa, "dicen papa");
end;
