minecraft "Amigos de mis amigos";

casa
    obsidiana coord JUGADORES = 5000;
    obsidiana coord AMISTADES = 62000;

aldea
    coord semilla = 77;
    cofre amigos = [{: :}] * JUGADORES;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro

    redstone presentar(coord a, b) puerta
        amigos[a] = amigos[a] ©+ b;
        amigos[b] = amigos[b] ©+ a;
    muro

    /// Los amigos de sus amigos a los que el jugador aún no conoce.
    encantar inventario sugerencias(coord jugador) puerta
        inventario cercanos = {: :};
        cofre lista = horno(inventario, cofre, amigos[jugador]);
        repetidor (coord i = 0; i < $# lista; i++) cercanos = cercanos ©µ amigos[lista[i]];
        crafteo cercanos ©- amigos[jugador] ©- jugador;
    muro

madera
    repetidor (coord i = 0; i < AMISTADES; i++) puerta
        coord a = azar(JUGADORES);
        coord b = (a + 1 + azar(400)) % JUGADORES;
        presentar(a, b);
    muro

    coord total = 0, mayor = 0, popular = 0, conElPrimero = 0;
    repetidor (coord j = 0; j < JUGADORES; j++) puerta
        inventario nuevos = sugerencias(j);
        total += $# nuevos;
        palanca nuevos ©Þ 0 antorcha_redstone conElPrimero++;
        palanca $# nuevos > mayor antorcha_redstone puerta
            mayor = $# nuevos;
            popular = j;
        muro
    muro
    cartel("Sugerencias:", total);
    cartel("El jugador", popular, "recibe", mayor);
    cartel("El jugador 0 aparece en", conElPrimero);
end;
