"""Finds the narcissistic numbers: those that are the sum of their digits, each raised to the number of digits."""
LIMIT = 2000000


def power(base: int, exponent: int) -> int:
    result = 1
    for _ in range(exponent):
        result *= base
    return result


def count_digits(n: int) -> int:
    digits = 0
    while n > 0:
        digits += 1
        n //= 10
    return digits


def is_narcissistic(n: int) -> bool:
    digits, rest, total = count_digits(n), n, 0
    while rest > 0:
        total += power(rest % 10, digits)
        rest //= 10
    return total == n


def main() -> None:
    found = 0
    for n in range(1, LIMIT):
        if is_narcissistic(n):
            found += 1
            print(f"{n} es narcisista")
    print(f"En total: {found}")


main()
