minecraft "Los casilleros del colegio";
/// Cada alumno que asiste abre o cierra los casilleros múltiplos de su número; se cuentan los que quedan abiertos.

casa
    obsidiana coord CASILLEROS = 200000;
    obsidiana coord DIAS = 25;

aldea
    coord semilla = 311;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro

madera
    repetidor (coord dia = 1; dia <= DIAS; dia++) puerta
        cofre abierto = [Apagado] * (CASILLEROS + 1);
        coord ausentes = 0;
        repetidor (coord alumno = 1; alumno <= CASILLEROS; alumno++) puerta
            palanca azar(100) < dia - 1 antorcha_redstone puerta
                ausentes++;
                slime;
            muro
            repetidor (coord c = alumno; c <= CASILLEROS; c += alumno)
                abierto[c] = !& abierto[c];
        muro

        coord abiertos = 0, ultimo = 0;
        repetidor (coord c = 1; c <= CASILLEROS; c++)
            palanca abierto[c] antorcha_redstone puerta
                abiertos++;
                ultimo = c;
            muro
        cartel("Día", dia, "ausentes", ausentes, "abiertos", abiertos, "último", ultimo);
    muro
end;
