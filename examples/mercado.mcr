/* Registros, cofres y conjuntos: un día de compras en la aldea. */
minecraft "El mercado";

mobs
    /// Lo que vende un aldeano.
    oferta => shulker {* libro articulo, coord precio, coord quedan *};

aldea
    coord esmeraldas = 20;
    cofre puestos = [
        {* articulo: "pan", precio: 1, quedan: 3 *},
        {* articulo: "brújula", precio: 4, quedan: 1 *},
        {* articulo: "pico", precio: 18, quedan: 2 *}
    ];
    inventario mochila = {: :};

armadura
    /// La posición del puesto que vende `buscado`, o -1.
    encantar coord buscar(libro buscado)
    puerta
        repetidor (coord i = 0; i < $# puestos; i++)
            palanca (puestos[i]@articulo == buscado) antorcha_redstone crafteo i;
        crafteo -1;
    muro;

    redstone comprar(libro buscado)
    puerta
        coord puesto = buscar(buscado);
        palanca (puesto == -1) antorcha_redstone
        puerta
            cartel("Nadie vende", buscado);
            crafteo;
        muro;

        yunque (puestos[puesto])
            palanca (quedan == 0) antorcha_redstone
                cartel("Ya no queda", articulo);
            trampa palanca (precio > esmeraldas) antorcha_redstone
                cartel("Faltan", precio - esmeraldas, "esmeraldas para el", articulo);
            trampa
            puerta
                esmeraldas -= precio;
                quedan--;
                mochila = mochila ©+ articulo;
            muro;
    muro;

madera
    cofre deseos = ["brújula", "pan", "brújula", "pico", "élitros"];
    repetidor (coord i = 0; i < $# deseos; i++)
        comprar(deseos[i]);

    cartel("Mochila:", mochila);
    cartel("Esmeraldas:", esmeraldas);
end;
