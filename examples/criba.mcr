/* Los números primos, con la criba de Eratóstenes. */
minecraft "Criba";

casa
    obsidiana coord LIMITE = 60;

armadura
    /// Los primos hasta `tope`, en orden.
    encantar cofre primos(coord tope)
    puerta
        cofre tachado = [Apagado] * (tope + 1);
        cofre hallados = [];

        repetidor (coord n = 2; n <= tope; n++)
        puerta
            palanca (tachado[n]) antorcha_redstone slime;
            hallados = hallados $+ [n];

            /// Los múltiplos menores que n * n ya están tachados.
            repetidor (coord multiplo = n * n; multiplo <= tope; multiplo += n)
                tachado[multiplo] = Encendido;
        muro;
        crafteo hallados;
    muro;

madera
    cofre lista = primos(LIMITE);
    cartel("Hay", $# lista, "primos hasta", LIMITE $+ ":");
    cartel(lista);

    /// Dos primos son gemelos si se llevan 2.
    repetidor (coord i = 1; i < $# lista; i++)
        palanca (lista[i] - lista[i - 1] == 2) antorcha_redstone
            cartel("Gemelos:", lista[i - 1], "y", lista[i]);
end;
