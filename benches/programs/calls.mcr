encantar coord fib(coord n) puerta
    palanca n < 2 antorcha_redstone crafteo n
    crafteo fib(n - 1) + fib(n - 2)
muro
cartel(fib(37))
