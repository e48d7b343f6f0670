from dataclasses import dataclass

LIMIT = 60


@dataclass(slots=True)
class Fraction:
    num: int
    den: int


def gcd(a: int, b: int) -> int:
    return a if b == 0 else gcd(b, a % b)


def reduce(num: int, den: int) -> Fraction:
    d = gcd(num, den)
    return Fraction(num // d, den // d)


def add(a: Fraction, b: Fraction) -> Fraction:
    return reduce(a.num * b.den + b.num * a.den, a.den * b.den)


def multiply(a: Fraction, b: Fraction) -> Fraction:
    return reduce(a.num * b.num, a.den * b.den)


def main() -> None:
    proper = [Fraction(num, den) for den in range(2, LIMIT + 1) for num in range(1, den) if gcd(num, den) == 1]
    half = Fraction(1, 2)
    whole = curious = 0
    for i, a in enumerate(proper):
        for b in proper[i:]:
            total = add(a, b)
            if total.den == 1:
                whole += 1
            if total == add(multiply(a, b), half):
                curious += 1
    print(len(proper), whole, curious)


main()
