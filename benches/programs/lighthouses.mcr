minecraft "Faros";
/// Marca, como en una criba, los segundos en que destella cada faro de una costa y busca el rato más largo a oscuras.

casa
    obsidiana coord NOCHES = 580;
    obsidiana coord SEGUNDOS = 43200;
    obsidiana coord FAROS = 30;

aldea
    coord semilla = 77;

armadura
    encantar coord azar(coord n)
    puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro;

    encantar cofre destellos()
    puerta
        cofre luz = [Apagado] * SEGUNDOS;
        repetidor (coord faro = 0; faro < FAROS; faro++)
        puerta
            coord periodo = 5 + azar(40);
            repetidor (coord t = azar(periodo); t < SEGUNDOS; t += periodo) luz[t] = Encendido;
        muro;
        crafteo luz;
    muro;

madera
    coord record = 0, oscuros = 0;
    repetidor (coord noche = 1; noche <= NOCHES; noche++)
    puerta
        cofre luz = destellos();
        coord racha = 0;
        repetidor (coord t = 0; t < SEGUNDOS; t++)
            palanca luz[t] antorcha_redstone racha = 0
            trampa
            puerta
                racha++;
                oscuros++;
                palanca racha > record antorcha_redstone
                puerta
                    record = racha;
                    cartel("Noche", noche, "segundo", t, "racha", racha);
                muro;
            muro;
    muro;
    cartel("Segundos a oscuras:", oscuros);
end;
