/// Un saltamontes da saltos cada vez más largos: hacia atrás si cae en una piedra nueva y, si no, hacia adelante.
minecraft "La sucesión de Recamán";
casa
    obsidiana coord SALIDAS = 230;
    obsidiana coord SALTOS = 20000;
armadura
    encantar inventario recorrer(coord salida) puerta
        inventario pisadas = {: salida :};
        coord piedra = salida;
        repetidor (coord salto = 1; salto <= SALTOS; salto++) puerta
            coord atras = piedra - salto;
            palanca atras >= 0 !! !& (pisadas ©Þ atras) antorcha_redstone piedra = atras;
            trampa piedra += salto;
            pisadas = pisadas ©+ piedra;
        muro;
        crafteo pisadas;
    muro;

    encantar coord primeraLibre(inventario pisadas, coord desde) puerta
        coord piedra = desde;
        nether (pisadas ©Þ piedra) piedra++;
        crafteo piedra;
    muro;
madera
    inventario original = recorrer(0);
    coord parecida, mayor;
    repetidor (coord salida = 1; salida <= SALIDAS; salida++) puerta
        inventario pisadas = recorrer(salida);
        coord comunes = $#(pisadas ©¡ original);
        cartel("Desde", salida, "pisa", $#pisadas, "piedras,", comunes, "como desde 0; queda libre la", primeraLibre(pisadas, salida));
        palanca comunes > mayor antorcha_redstone puerta
            mayor = comunes;
            parecida = salida;
        muro;
    muro;
    cartel("El recorrido más parecido sale de", parecida);
end;
