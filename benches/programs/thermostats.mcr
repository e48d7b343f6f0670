minecraft "Termostatos";
/// Simula minuto a minuto la calefacción de un edificio y suma cada mes el gasto y los arranques.

casa
    obsidiana coord CUARTOS = 24;
    obsidiana coord MESES = 12;

mobs
    cuarto => shulker {* exactcoord grados, exactcoord consigna, exactcoord fuga, exactcoord potencia, lampara calienta *};

aldea
    coord semilla = 314;
    cofre cuartos = [];

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    encantar exactcoord exterior(exactcoord minima, coord minuto) puerta
        palanca minuto < 720 antorcha_redstone crafteo minima + minuto / 80;
        crafteo minima + (1440 - minuto) / 80;
    muro

madera
    repetidor (coord i = 0; i < CUARTOS; i++) puerta
        cuarto nuevo = {* 15.0, 18.0 + azar(5), (10 + azar(30)) / 10000, (12 + azar(10)) / 100, Apagado *};
        cuartos = cuartos $+ [nuevo];
    muro
    repetidor (coord mes = 1; mes <= MESES; mes++) puerta
        exactcoord gasto = 0.0;
        coord arranques = 0;
        repetidor (coord dia = 0; dia < 30; dia++) puerta
            exactcoord minima = azar(150) / 10 - 6;
            repetidor (coord minuto = 0; minuto < 1440; minuto++) puerta
                exactcoord fuera = exterior(minima, minuto);
                repetidor (coord i = 0; i < CUARTOS; i++)
                    yunque (cuartos[i]) puerta
                        grados -= fuga * (grados - fuera);
                        palanca calienta antorcha_redstone puerta
                            grados += potencia;
                            gasto += potencia;
                            palanca grados > consigna + 0.5 antorcha_redstone calienta = Apagado;
                        muro
                        trampa palanca grados < consigna - 0.5 antorcha_redstone puerta
                            calienta = Encendido;
                            arranques++;
                        muro
                    muro
            muro
        muro
        cartel("Mes", mes, "gasto", horno(exactcoord, coord, gasto), "arranques", arranques);
    muro
end;
