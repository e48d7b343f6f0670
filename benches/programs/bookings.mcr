minecraft "Reservas del salón";
/// Ordena las reservas por su final con el método del peine y elige las que más pagan sin chocar.

casa
    obsidiana coord RESERVAS = 20000;
    obsidiana coord MESES = 15;

mobs
    reserva => shulker {* coord inicio, coord final, coord pago *};

aldea
    coord semilla = 58;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 16807 % 2147483647;
        crafteo semilla % n;
    muro

    encantar cofre ordenar(cofre lista) puerta
        coord salto = $# lista;
        lampara cambio = Encendido;
        nether (salto > 1 !¡ cambio) puerta
            palanca salto > 1 antorcha_redstone salto = salto * 10 // 13;
            cambio = Apagado;
            repetidor (coord i = 0; i + salto < $# lista; i++)
                palanca lista[i]@final > lista[i + salto]@final antorcha_redstone puerta
                    reserva aux = lista[i];
                    lista[i] = lista[i + salto];
                    lista[i + salto] = aux;
                    cambio = Encendido;
                muro
        muro
        crafteo lista;
    muro

    encantar coord terminadas(cofre lista, coord minuto) puerta
        coord bajo = 0, alto = $# lista;
        nether (bajo < alto) puerta
            coord medio = (bajo + alto) // 2;
            palanca lista[medio]@final <= minuto antorcha_redstone bajo = medio + 1;
            trampa alto = medio;
        muro
        crafteo bajo;
    muro

madera
    repetidor (coord mes = 1; mes <= MESES; mes++) puerta
        cofre lista = [];
        repetidor (coord i = 0; i < RESERVAS; i++) puerta
            coord inicio = azar(43200);
            coord minutos = 15 + azar(180);
            reserva nueva = {* inicio, inicio + minutos, minutos * (5 + azar(20)) *};
            lista = lista $+ [nueva];
        muro
        lista = ordenar(lista);

        cofre mejor = [0] * (RESERVAS + 1);
        repetidor (coord i = 0; i < RESERVAS; i++) puerta
            coord conElla = lista[i]@pago + mejor[terminadas(lista, lista[i]@inicio)];
            palanca conElla > mejor[i] antorcha_redstone mejor[i + 1] = conElla;
            trampa mejor[i + 1] = mejor[i];
        muro
        cartel("Mes", mes, "ingreso", mejor[RESERVAS]);
    muro
end;
