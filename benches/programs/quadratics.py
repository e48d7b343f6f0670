"""Prints an answer book of quadratic equations, with their real or complex roots to two decimals."""
import math

LARGEST_A = 12
RANGE = 50


def decimals(x: float) -> str:
    sign = "-" if x < 0 else ""
    hundredths = int(abs(x) * 100 + 0.5)
    return f"{sign}{hundredths // 100}.{hundredths % 100:02}"


def term(coefficient: int, letter: str) -> str:
    if coefficient == 0:
        return ""
    if coefficient < 0:
        return f" - {-coefficient}{letter}"
    return f" + {coefficient}{letter}"


def main() -> None:
    real = repeated = imaginary = 0
    for a in range(1, LARGEST_A + 1):
        for b in range(-RANGE, RANGE + 1):
            for c in range(-RANGE, RANGE + 1):
                equation = f"{a}x²{term(b, 'x')}{term(c, '')} = 0"
                discriminant = b * b - 4 * a * c
                centre = -b / (2 * a)
                if discriminant > 0:
                    radius = math.sqrt(discriminant) / (2 * a)
                    print(f"{equation}: x = {decimals(centre - radius)} o x = {decimals(centre + radius)}")
                    real += 1
                elif discriminant == 0:
                    print(f"{equation}: x = {decimals(centre)}, doble")
                    repeated += 1
                else:
                    radius = math.sqrt(-discriminant) / (2 * a)
                    print(f"{equation}: x = {decimals(centre)} ± {decimals(radius)}i")
                    imaginary += 1
    print(f"Con dos raíces: {real}, con una: {repeated}, sin raíces reales: {imaginary}")


main()
