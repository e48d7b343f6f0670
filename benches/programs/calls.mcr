encantar coord fib(coord n) puerta
    palanca n < 2 antorcha_redstone crafteo n;
    crafteo fib(n - 1) + fib(n - 2);
muro

encantar coord mcd(coord a, b) puerta
    palanca b == 0 antorcha_redstone crafteo a;
    crafteo mcd(b, a % b);
muro

coord suma = 0;
repetidor (coord i = 1; i <= 1000; i++)
    repetidor (coord j = 1; j <= 1000; j++) suma += mcd(i, j);
cartel(fib(37), suma);
