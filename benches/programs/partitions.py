"""Counts the ways to write a number as a sum: freely, with distinct parts and with odd parts."""
LARGEST = 75


def any_parts(rest, cap):
    if rest == 0 or cap == 1:
        return 1
    ways = 0
    for part in range(min(rest, cap), 0, -1):
        ways += any_parts(rest - part, part)
    return ways


def distinct_parts(rest, cap):
    if rest == 0:
        return 1
    if rest < 0 or cap == 0:
        return 0
    return distinct_parts(rest - cap, cap - 1) + distinct_parts(rest, cap - 1)


def odd_parts(rest, least):
    if rest == 0:
        return 1
    if least > rest:
        return 0
    return odd_parts(rest - least, least) + odd_parts(rest, least + 2)


def main():
    matches = 0
    for n in range(5, LARGEST + 1, 5):
        distinct, odd = distinct_parts(n, n), odd_parts(n, 1)
        print(f"{n}: {any_parts(n, n)} en total, {distinct} sin repetir, {odd} con impares")
        if distinct == odd:
            matches += 1
    print(f"La identidad de Euler se cumple en {matches} casos")


main()
