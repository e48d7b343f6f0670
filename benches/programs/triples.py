LIMIT = 9500


def gcd(a: int, b: int) -> int:
    while b != 0:
        a, b = b, a % b
    return a


def main() -> None:
    triples = primitive = longest = 0
    for a in range(1, LIMIT + 1):
        c = a
        for b in range(a + 1, LIMIT + 1):
            total = a * a + b * b
            while c * c < total:
                c += 1
            if c * c == total:
                triples += 1
                if gcd(a, b) == 1:
                    primitive += 1
                    if a + b + c > longest:
                        longest = a + b + c
                    if b == a + 1:
                        print(f"Casi isósceles: {a}, {b}, {c}")
    print(f"Ternas: {triples}")
    print(f"Primitivas: {primitive}, con perímetro de hasta {longest}")


main()
