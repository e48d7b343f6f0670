minecraft "Formas de dar el cambio";

casa
    obsidiana coord MAXIMO = 665;

aldea
    cofre monedas = [200, 100, 50, 20, 10, 5, 2, 1];

armadura
    /// De cuántas formas se paga la cantidad con las monedas que hay desde esa posición.
    encantar coord formas(coord cantidad, desde) puerta
        palanca desde == $# monedas - 1 antorcha_redstone puerta
            palanca cantidad % monedas[desde] == 0 antorcha_redstone crafteo 1;
            crafteo 0;
        muro
        coord total = 0;
        repetidor (coord resto = cantidad; resto >= 0; resto -= monedas[desde]) total += formas(resto, desde + 1);
        crafteo total;
    muro

    /// Cuántas monedas se usan si se da siempre la mayor posible.
    encantar coord piezas(coord cantidad, desde) puerta
        palanca cantidad == 0 antorcha_redstone crafteo 0;
        crafteo cantidad // monedas[desde] + piezas(cantidad % monedas[desde], desde + 1);
    muro

madera
    repetidor (coord cantidad = 35; cantidad <= MAXIMO; cantidad += 35) puerta
        cartel(cantidad, "céntimos:", formas(cantidad, 0), "formas; bastan", piezas(cantidad, 0), "monedas");
    muro
end;
