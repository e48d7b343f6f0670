obsidiana coord N = 2000000;
coord primos = 0;
repetidor (coord vuelta = 0; vuelta < 15; vuelta++) puerta
    cofre tachado = [Apagado] * (N + 1);
    repetidor (coord i = 2; i <= N; i++)
        palanca !& tachado[i] antorcha_redstone puerta
            primos++;
            repetidor (coord j = i * i; j <= N; j += i) tachado[j] = Encendido;
        muro
muro
cartel(primos);
