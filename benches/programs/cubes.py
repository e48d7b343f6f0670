# Finds the cubes that are the sum of three others, closing in from both ends, and shows those with no common factor.
LIMIT = 650


def cube(n: int) -> int:
    return n * n * n


def gcd(a: int, b: int) -> int:
    while b != 0:
        a, b = b, a % b
    return a


def main() -> None:
    solutions = primitive = 0
    for d in range(2, LIMIT + 1):
        a = 1
        while 3 * cube(a) <= cube(d):
            missing = cube(d) - cube(a)
            b, c = a, d - 1
            while b <= c:
                total = cube(b) + cube(c)
                if total < missing:
                    b += 1
                elif total > missing:
                    c -= 1
                else:
                    solutions += 1
                    if gcd(gcd(a, b), c) == 1:
                        primitive += 1
                        print(f"{a}^3 + {b}^3 + {c}^3 = {d}^3")
                    b += 1
                    c -= 1
            a += 1
    print(f"Hay {solutions} soluciones y {primitive} son primitivas")


main()
