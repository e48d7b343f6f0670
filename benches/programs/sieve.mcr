coord tope = 20000000, cuantos = 0
cofre tachado = [Apagado] * (tope + 1)
repetidor (coord n = 2; n <= tope; n++) puerta
    palanca tachado[n] antorcha_redstone slime
    cuantos++
    repetidor (coord m = n * n; m <= tope; m += n) tachado[m] = Encendido
muro
cartel(cuantos)
