encantar coord suma(coord n) puerta
    palanca n == 0 antorcha_redstone crafteo 0
    crafteo n + suma(n - 1)
muro
redstone sin_fin(coord n)
    sin_fin(n)
cartel(suma(100000))
sin_fin(0)
