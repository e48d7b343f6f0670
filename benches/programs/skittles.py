# Works out the Grundy numbers of a row of skittles where each throw fells a few adjacent ones.
PINS = 1200


def nim_sum(a: int, b: int) -> int:
    total = 0
    weight = 1
    while a > 0 or b > 0:
        total += (a + b) % 2 * weight
        a //= 2
        b //= 2
        weight *= 2
    return total


def least_missing(values: set[int]) -> int:
    n = 0
    while n in values:
        n += 1
    return n


def table(least: int, most: int) -> list[int]:
    grundy = [0] * (PINS + 1)
    for n in range(1, PINS + 1):
        options: set[int] = set()
        for fall in range(least, most + 1):
            for side in range((n - fall) // 2 + 1):
                options.add(nim_sum(grundy[side], grundy[n - fall - side]))
        grundy[n] = least_missing(options)
    return grundy


def main() -> None:
    for least in range(1, 5):
        for most in range(least, 5):
            grundy = table(least, most)
            distinct: set[int] = set()
            lost = 0
            for n in range(1, PINS + 1):
                distinct.add(grundy[n])
                if grundy[n] == 0:
                    lost += 1
            print(f"Caen de {least} a {most} bolos: {lost} filas perdidas, "
                  f"{len(distinct)} valores, el último es {grundy[PINS]}")


main()
