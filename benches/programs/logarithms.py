"""Works out logarithms with a series and compares the sum of the first n with Stirling's formula."""
import math

STAGES = 10
STEP = 200000
LN2 = 0.6931471805599453


def logarithm(x: float) -> float:
    halvings = 0
    while x > 2.0:
        x /= 2.0
        halvings += 1
    z = (x - 1.0) / (x + 1.0)
    power = z
    total = 0.0
    k = 1
    while power > 1e-15:
        total += power / k
        power = power * z * z
        k += 2
    return 2.0 * total + halvings * LN2


def stirling(n: int) -> float:
    return n * logarithm(n) - n + logarithm(2.0 * math.pi * n) / 2.0


def main() -> None:
    total = 0.0
    for n in range(1, STAGES * STEP + 1):
        total += logarithm(n)
        if n % STEP == 0:
            digits = int(total / logarithm(10)) + 1
            error = math.floor((total - stirling(n)) * 1e9 + 0.5)
            print(f"{n}! tiene {digits} cifras; Stirling se aparta {error} milmillonésimas")


main()
