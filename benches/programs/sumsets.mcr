/// Busca entre conjuntos elegidos al azar los pocos que tienen más sumas distintas que diferencias.
minecraft "Sumas y diferencias";

casa
    obsidiana coord PRUEBAS = 130000;
    obsidiana coord TOPE = 32;

aldea
    coord semilla = 1969;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar inventario sumas(cofre numeros) puerta
        inventario resultado = {: :};
        repetidor (coord i = 0; i < $# numeros; i++)
            repetidor (coord j = i; j < $# numeros; j++)
                resultado = resultado ©+ (numeros[i] + numeros[j]);
        crafteo resultado;
    muro;

    encantar inventario diferencias(cofre numeros) puerta
        inventario resultado = {: :};
        repetidor (coord i = 0; i < $# numeros; i++)
            repetidor (coord j = 0; j < $# numeros; j++)
                resultado = resultado ©+ (numeros[i] - numeros[j]);
        crafteo resultado;
    muro;

madera
    coord ganan = 0, empatan = 0, pierden = 0;
    repetidor (coord prueba = 0; prueba < PRUEBAS; prueba++) puerta
        cofre numeros = [];
        repetidor (coord x = 0; x < TOPE; x++)
            palanca azar(2) == 1 antorcha_redstone numeros = numeros $+ [x];
        coord ventaja = $# sumas(numeros) - $# diferencias(numeros);
        palanca ventaja > 0 antorcha_redstone puerta
            ganan++;
            cartel(numeros, "gana por", ventaja);
        muro
        trampa palanca ventaja == 0 antorcha_redstone empatan++;
        trampa pierden++;
    muro;
    cartel("Más sumas:", ganan);
    cartel("Empates:", empatan);
    cartel("Más diferencias:", pierden);
end;
