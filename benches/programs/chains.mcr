minecraft "Cadenas de primos";
/// Criba los primos y cuenta las cadenas en que cada uno es el doble del anterior más uno.

casa
    obsidiana coord LIMITE = 12000000;
    obsidiana coord LARGO = 8;

armadura
    encantar cofre cribar(coord tope) puerta
        cofre primo = [Encendido] * (tope + 1);
        primo[0] = Apagado;
        primo[1] = Apagado;
        repetidor (coord p = 2; p * p <= tope; p++)
            palanca primo[p] antorcha_redstone
                repetidor (coord m = p * p; m <= tope; m += p) primo[m] = Apagado;
        crafteo primo;
    muro

madera
    cofre primo = cribar(LIMITE);
    cofre cuantas = [0] * (LARGO + 1);
    cofre primera = [0] * (LARGO + 1);
    repetidor (coord p = 2; p <= LIMITE; p++) puerta
        /// Un primo que continúa otra cadena no empieza la suya.
        palanca !& primo[p] !¡ primo[(p - 1) // 2] antorcha_redstone slime;
        coord largo = 0;
        repetidor (coord q = p; q <= LIMITE !! primo[q]; q = 2 * q + 1) largo++;
        palanca cuantas[largo] == 0 antorcha_redstone primera[largo] = p;
        cuantas[largo] += 1;
    muro
    repetidor (coord largo = 1; largo <= LARGO; largo++)
        palanca cuantas[largo] > 0 antorcha_redstone
            cartel("De largo", largo, "hay", cuantas[largo], "y la primera empieza en", primera[largo]);
end;
