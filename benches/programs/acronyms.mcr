minecraft "Siglas";
/// Inventa nombres de organismos, saca sus siglas sin las palabras cortas y cuenta las que se pueden pronunciar.

casa
    obsidiana coord TANDAS = 10;
    obsidiana coord NOMBRES = 30000;

aldea
    coord semilla = 1945;
    cofre entes = ["instituto", "oficina", "consejo", "agencia", "red", "sociedad", "escuela", "junta"];
    cofre enlaces = ["de", "y", "de la", "en", "para la"];
    cofre temas = ["agricultura", "pesca", "industria", "salud", "obra civil", "cultura", "universidad", "defensa",
        "estrategia", "lengua", "nave espacial", "moneda"];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro

    encantar libro inventar() puerta
        libro nombre = entes[azar($# entes)];
        repetidor (coord partes = 2 + azar(4); partes > 0; partes--)
            nombre = nombre $+ " " $+ enlaces[azar($# enlaces)] $+ " " $+ temas[azar($# temas)];
        crafteo nombre;
    muro

    encantar pluma mayuscula(pluma letra) puerta
        crafteo horno(coord, pluma, horno(pluma, coord, letra) - 32);
    muro

    encantar libro siglas(libro nombre) puerta
        libro letras = "";
        coord inicio = 0;
        repetidor (coord i = 0; i <= $# nombre; i++)
            palanca i == $# nombre !¡ nombre[i] == ' ' antorcha_redstone puerta
                libro palabra = nombre $>< [inicio, i];
                palanca $# palabra > 2 !! palabra != "para" antorcha_redstone letras = letras $+ mayuscula(palabra[0]);
                inicio = i + 1;
            muro
        crafteo letras;
    muro

    encantar lampara esVocal(pluma letra) puerta
        crafteo "AEIOU" $@ letra >= 0;
    muro

    encantar lampara pronunciable(libro letras) puerta
        repetidor (coord i = 1; i < $# letras; i++)
            palanca esVocal(letras[i]) == esVocal(letras[i - 1]) antorcha_redstone crafteo Apagado;
        crafteo Encendido;
    muro

madera
    repetidor (coord tanda = 1; tanda <= TANDAS; tanda++) puerta
        coord buenas = 0;
        libro mejor = "";
        repetidor (coord n = 0; n < NOMBRES; n++) puerta
            libro letras = siglas(inventar());
            palanca pronunciable(letras) antorcha_redstone puerta
                buenas++;
                palanca $# letras > $# mejor antorcha_redstone mejor = letras;
            muro
        muro
        cartel("Tanda", tanda, "con", buenas, "siglas pronunciables, la más larga", mejor);
    muro
end;
