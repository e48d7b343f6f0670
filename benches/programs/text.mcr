libro letras = "el ñandú comía más rápido ";
libro s = "";
coord semilla = 1;
repetidor (coord i = 0; i < 15000000; i++) puerta
    semilla = (semilla * 1021 + 7) % 2000003;
    s = s $+ (letras $₡ (semilla % 26));
muro

coord palabras = 0, tildes = 0;
repetidor (coord i = 1; i < $# s; i++) puerta
    c := s $₡ i;
    palanca c == ' ' !! s $₡ (i - 1) != ' ' antorcha_redstone palabras++;
    palanca c == 'á' !¡ c == 'í' !¡ c == 'ú' antorcha_redstone tildes++;
muro
cartel($# s, palabras, tildes, s $@ "ñandú ñandú");
