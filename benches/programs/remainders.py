"""Prints worked answers for Euclid's algorithm: each division, the greatest common divisor and Bezout's identity."""
EXERCISES = 30000

seed = 300


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def solve(a: int, b: int) -> None:
    dividend, divisor = a, b
    x, next_x = 1, 0
    while divisor != 0:
        quotient, remainder = divmod(dividend, divisor)
        print(f"  {dividend} = {divisor} * {quotient} + {remainder}")
        dividend, divisor = divisor, remainder
        x, next_x = next_x, x - quotient * next_x
    y = (dividend - a * x) // b
    print(f"  mcd = {dividend} = {a} * ({x}) + {b} * ({y})")
    if dividend == 1:
        print("  Son primos entre sí.")


def main() -> None:
    for n in range(1, EXERCISES + 1):
        b = 100 + random_below(9900)
        a = b + random_below(90000)
        print(f"Ejercicio {n}: mcd({a}, {b})")
        solve(a, b)


main()
