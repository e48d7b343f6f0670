minecraft "Primos gemelos";
/// Halla los primos impares con la criba de Sundaram, cuenta los gemelos por tramos y se acerca a la constante de Brun.

casa
    obsidiana coord TRAMO = 750000;
    obsidiana coord TRAMOS = 12;

armadura
    /// La casilla k representa al impar 2k + 1, y se tacha si k = i + j + 2ij.
    encantar cofre cribar(coord tope) puerta
        cofre tachado = [Apagado] * (tope + 1);
        tachado[0] = Encendido;
        repetidor (coord i = 1; 2 * i * (i + 1) <= tope; i++)
            repetidor (coord k = 2 * i * (i + 1); k <= tope; k += 2 * i + 1)
                tachado[k] = Encendido;
        crafteo tachado;
    muro

madera
    cofre tachado = cribar(TRAMO * TRAMOS);
    exactcoord brun = 0.0;
    repetidor (coord t = 0; t < TRAMOS; t++) puerta
        coord primos = 0, parejas = 0, ultimo = 0;
        repetidor (coord k = t * TRAMO; k < (t + 1) * TRAMO; k++) puerta
            palanca tachado[k] antorcha_redstone slime;
            primos++;
            palanca !& tachado[k + 1] antorcha_redstone puerta
                ultimo = 2 * k + 1;
                parejas++;
                brun += 1 / ultimo + 1 / (ultimo + 2);
            muro
        muro
        cartel("Hasta", 2 * (t + 1) * TRAMO, "otros", primos, "primos y", parejas, "parejas; la última,", ultimo, "y", ultimo + 2);
    muro
    cartel("Suma de Brun en millonésimas:", horno(exactcoord, coord, brun * 1000000));
end;
