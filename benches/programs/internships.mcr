minecraft "Reparto de prácticas";
/// Empareja alumnos y empresas por aceptación diferida y comprueba que ninguna pareja preferiría cambiar.

casa
    obsidiana coord PLAZAS = 300;
    obsidiana coord CURSOS = 60;

aldea
    coord semilla = 1962;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar cofre preferencias() puerta
        cofre tabla = [[0] * PLAZAS] * PLAZAS;
        repetidor (coord i = 0; i < PLAZAS; i++)
            repetidor (coord j = 0; j < PLAZAS; j++) puerta
                coord k = azar(j + 1);
                tabla[i][j] = tabla[i][k];
                tabla[i][k] = j;
            muro
        crafteo tabla;
    muro

    encantar cofre puestos(cofre tabla) puerta
        cofre puesto = [[0] * PLAZAS] * PLAZAS;
        repetidor (coord i = 0; i < PLAZAS; i++)
            repetidor (coord j = 0; j < PLAZAS; j++) puesto[i][tabla[i][j]] = j;
        crafteo puesto;
    muro

    encantar cofre emparejar(cofre deseos, cofre puestoAlumno) puerta
        cofre elegido = [-1] * PLAZAS;
        cofre intentos = [0] * PLAZAS;
        repetidor (coord nuevo = 0; nuevo < PLAZAS; nuevo++) puerta
            coord libre = nuevo;
            nether (libre != -1) puerta
                coord empresa = deseos[libre][intentos[libre]];
                intentos[libre] += 1;
                coord actual = elegido[empresa];
                palanca actual == -1 !¡ puestoAlumno[empresa][libre] < puestoAlumno[empresa][actual] antorcha_redstone puerta
                    elegido[empresa] = libre;
                    libre = actual;
                muro
            muro
        muro
        crafteo elegido;
    muro

madera
    repetidor (coord curso = 1; curso <= CURSOS; curso++) puerta
        cofre deseos = preferencias();
        cofre puestoEmpresa = puestos(deseos);
        cofre puestoAlumno = puestos(preferencias());
        cofre elegido = emparejar(deseos, puestoAlumno);

        coord sumaAlumnos = 0, sumaEmpresas = 0, inestables = 0;
        repetidor (coord empresa = 0; empresa < PLAZAS; empresa++) puerta
            coord alumno = elegido[empresa];
            sumaAlumnos += puestoEmpresa[alumno][empresa];
            sumaEmpresas += puestoAlumno[empresa][alumno];
            repetidor (coord otra = 0; otra < PLAZAS; otra++)
                palanca puestoEmpresa[alumno][otra] < puestoEmpresa[alumno][empresa] !!
                        puestoAlumno[otra][alumno] < puestoAlumno[otra][elegido[otra]] antorcha_redstone inestables++;
        muro
        cartel("Curso", curso, "descontento de alumnos", sumaAlumnos, "y de empresas", sumaEmpresas, "inestables", inestables);
    muro
end;
