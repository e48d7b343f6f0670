# Measures the decimal period of 1/n by long division and shows the longest in each thousand.
THOUSANDS = 13


def without_factor(n: int, factor: int) -> int:
    while n % factor == 0:
        n //= factor
    return n


def period(n: int) -> int:
    divisor = without_factor(without_factor(n, 2), 5)
    if divisor == 1:
        return 0
    rest, digits = 1, 0
    while True:
        rest = rest * 10 % divisor
        digits += 1
        if rest == 1:
            return digits


def main() -> None:
    for thousand in range(1, THOUSANDS + 1):
        best = longest = full = total = 0
        for n in range((thousand - 1) * 1000 + 1, thousand * 1000 + 1):
            digits = period(n)
            total += digits
            if n > 1 and digits == n - 1:
                full += 1
            if digits > longest:
                longest = digits
                best = n
        print(f"1/{best} repite {longest} cifras; completos {full}, suma {total}")


main()
