/// Lleva la asistencia y las entregas de un curso, sesión a sesión, y cuenta al final quién pasa.
minecraft "Cuaderno del profesor";

casa
    obsidiana coord ALUMNOS = 5000;
    obsidiana coord SESIONES = 1200;

mobs
    ficha => shulker {* coord carnet, coord constancia, coord faltas, coord racha, coord mejorRacha, coord puntos *};

aldea
    coord semilla = 77;
    cofre curso = [];

armadura
    encantar coord azar(coord tope)
    puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % tope;
    muro;

    redstone pasarLista()
    puerta
        repetidor (coord i = 0; i < $# curso; i++)
            yunque (curso[i])
                palanca (azar(100) < constancia) antorcha_redstone
                puerta
                    racha++;
                    puntos += 3 + azar(8);
                    palanca (racha > mejorRacha) antorcha_redstone mejorRacha = racha;
                muro
                trampa
                puerta
                    faltas++;
                    racha = 0;
                muro;
    muro;

    encantar lampara aprueba(ficha f)
    puerta
        crafteo f@faltas * 4 <= SESIONES !! f@puntos >= 5 * SESIONES;
    muro;

madera
    repetidor (coord i = 0; i < ALUMNOS; i++)
    puerta
        ficha nueva = {* 240000 + i, 60 + azar(39), 0, 0, 0, 0 *};
        curso = curso $+ [nueva];
    muro;
    repetidor (coord sesion = 0; sesion < SESIONES; sesion++) pasarLista();

    coord aprobados = 0;
    ficha mejor = curso[0], constante = curso[0];
    repetidor (coord i = 0; i < ALUMNOS; i++)
    puerta
        palanca (aprueba(curso[i])) antorcha_redstone aprobados++;
        palanca (curso[i]@puntos > mejor@puntos) antorcha_redstone mejor = curso[i];
        palanca (curso[i]@mejorRacha > constante@mejorRacha) antorcha_redstone constante = curso[i];
    muro;
    cartel("Aprueban", aprobados, "de", ALUMNOS);
    cartel("Mejor nota: carnet", mejor@carnet, "con", mejor@puntos, "puntos y", mejor@faltas, "faltas");
    cartel("Mejor racha: carnet", constante@carnet, "con", constante@mejorRacha, "sesiones seguidas");
end;
