"""Sieves the reduced quadratic forms by discriminant, and looks for the discriminants that have very few."""
LIMIT = 650000
FEW = 30


def sieve(forms: list[int]) -> None:
    """The form ax² + bxy + cy² is reduced if |b| <= a <= c; on a tie only b >= 0 counts."""
    a = 1
    while 3 * a * a <= LIMIT:
        for b in range(a + 1):
            signs = 1 if b == 0 or b == a else 2
            first = 4 * a * a - b * b
            if first <= LIMIT:
                forms[first] += 1
            for d in range(first + 4 * a, LIMIT + 1, 4 * a):
                forms[d] += signs
        a += 1


def main() -> None:
    forms = [0] * (LIMIT + 1)
    sieve(forms)
    for h in range(1, FEW + 1):
        count = last = 0
        for d in range(3, LIMIT + 1):
            if forms[d] == h:
                count += 1
                last = d
        print(f"Con {h} formas hay {count} discriminantes; el último es -{last}")


main()
