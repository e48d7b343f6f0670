/// Cuenta las numeraciones elegantes de un camino: aquellas en que no se repite ninguna diferencia entre vecinos.
minecraft "Caminos elegantes";

casa
    obsidiana coord NODOS = 12;

aldea
    cofre numeroUsado = [Apagado] * NODOS;
    cofre saltoUsado = [Apagado] * NODOS;
    coord intentos = 0;

armadura
    encantar coord distancia(coord a, coord b) puerta
        palanca a > b antorcha_redstone crafteo a - b;
        crafteo b - a;
    muro;

    encantar coord completar(coord puestos, coord ultimo) puerta
        intentos++;
        palanca puestos == NODOS antorcha_redstone crafteo 1;
        coord formas = 0;
        repetidor (coord numero = 0; numero < NODOS; numero++) puerta
            palanca numeroUsado[numero] antorcha_redstone slime;
            coord salto = distancia(numero, ultimo);
            palanca saltoUsado[salto] antorcha_redstone slime;
            numeroUsado[numero] = Encendido;
            saltoUsado[salto] = Encendido;
            formas += completar(puestos + 1, numero);
            numeroUsado[numero] = Apagado;
            saltoUsado[salto] = Apagado;
        muro;
        crafteo formas;
    muro;

madera
    /// Cambiar cada número x por NODOS - 1 - x da otra numeración elegante: basta empezar por la mitad baja.
    repetidor (coord primero = 0; 2 * primero < NODOS; primero++) puerta
        numeroUsado[primero] = Encendido;
        cartel("Empiezan en", primero $+ ":", completar(1, primero));
        numeroUsado[primero] = Apagado;
    muro;
    cartel("Intentos:", intentos);
end;
