"""Expands each number's root as a continued fraction, measures its period and announces those that beat all earlier ones."""
LIMIT = 120000


def whole_root(n: int) -> int:
    x = n
    following = (x + 1) // 2
    while following < x:
        x = following
        following = (x + n // x) // 2
    return x


def period(n: int) -> int:
    """Each remainder has the form (root of n + addend) / divisor; the period ends when the term is twice the first."""
    first = whole_root(n)
    if first * first == n:
        return 0
    addend, divisor, term, length = 0, 1, first, 0
    while term != 2 * first:
        addend = divisor * term - addend
        divisor = (n - addend * addend) // divisor
        term = (first + addend) // divisor
        length += 1
    return length


def main() -> None:
    record = odd = terms = 0
    for n in range(2, LIMIT + 1):
        length = period(n)
        terms += length
        if length % 2 == 1:
            odd += 1
        if length > record:
            record = length
            print(f"La raíz de {n} tiene periodo {length}")
    print(f"Periodos impares: {odd}")
    print(f"Términos calculados: {terms}")


main()
