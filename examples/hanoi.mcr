/* Las torres de Hanói: recursión, entrada y una elección con gancho. */
minecraft "Hanói";

aldea
    coord pasos = 0;

armadura
    encantar libro material(coord disco)
    puerta
        gancho (disco)
        puerta
            hilo 1; crafteo "madera";
            hilo 2; crafteo "piedra";
            hilo 3; crafteo "hierro";
            sensor; crafteo "diamante";
        muro;
    muro;

    /// Lleva una torre de `discos` bloques de un poste a otro.
    redstone mover(coord discos . pluma desde, hasta, libre)
    puerta
        palanca (discos <= 0) antorcha_redstone crafteo;

        mover(discos - 1, desde, libre, hasta);
        pasos++;
        cartel(pasos $+ ". " $+ material(discos) $+ ": " $+ desde $+ " → " $+ hasta);
        mover(discos - 1, libre, hasta, desde);
    muro;

madera
    coord discos = horno(libro, coord, tolva("¿Cuántos discos? "));
    mover(discos, 'A', 'C', 'B');
    cartel("Listo en", pasos, "pasos.");
end;
