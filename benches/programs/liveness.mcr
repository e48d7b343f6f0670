minecraft "Variables vivas";
/// Inventa rutinas con saltos, calcula con conjuntos qué variables siguen vivas en cada instrucción y cuenta las asignaciones inútiles.

casa
    obsidiana coord RUTINAS = 14000;
    obsidiana coord LARGO = 80;
    obsidiana coord VARIABLES = 40;

mobs
    instruccion => shulker {* coord destino, coord izquierda, coord derecha, coord salto *};

aldea
    coord semilla = 11;

armadura
    encantar coord azar(coord n)
    puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar cofre inventar()
    puerta
        cofre codigo = [];
        repetidor (coord i = 0; i < LARGO; i++)
        puerta
            instruccion nueva = {* azar(VARIABLES), azar(VARIABLES), azar(VARIABLES), -1 *};
            palanca azar(8) == 0 antorcha_redstone nueva@salto = azar(LARGO);
            codigo = codigo $+ [nueva];
        muro;
        crafteo codigo;
    muro;

    encantar inventario vivasTras(cofre codigo, cofre vivas, coord i)
    puerta
        palanca codigo[i]@salto < 0 antorcha_redstone crafteo vivas[i + 1];
        crafteo vivas[i + 1] ©µ vivas[codigo[i]@salto];
    muro;

madera
    coord pasadas = 0, inutiles = 0, registros = 0;
    repetidor (coord rutina = 1; rutina <= RUTINAS; rutina++)
    puerta
        cofre codigo = inventar();
        cofre vivas = [{: :}] * (LARGO + 1);
        lampara cambio;
        activo
        puerta
            cambio = Apagado;
            pasadas++;
            repetidor (coord i = LARGO - 1; i >= 0; i--)
            puerta
                inventario antes = vivasTras(codigo, vivas, i) ©- codigo[i]@destino ©+ codigo[i]@izquierda ©+ codigo[i]@derecha;
                palanca antes != vivas[i] antorcha_redstone
                puerta
                    vivas[i] = antes;
                    cambio = Encendido;
                muro;
            muro;
        muro
        observador cambio;

        coord presion = 0;
        repetidor (coord i = 0; i < LARGO; i++)
        puerta
            palanca !& (vivasTras(codigo, vivas, i) ©Þ codigo[i]@destino) antorcha_redstone inutiles++;
            palanca $# vivas[i] > presion antorcha_redstone presion = $# vivas[i];
        muro;
        registros += presion;
        palanca rutina % 1000 == 0 antorcha_redstone cartel("Rutina", rutina, "necesita", presion, "registros");
    muro;
    cartel("Pasadas:", pasadas);
    cartel("Asignaciones inútiles:", inutiles);
    cartel("Registros en total:", registros);
end;
