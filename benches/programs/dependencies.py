"""Finds a key for each table: drops attributes while their closure under the functional dependencies still covers all."""
TABLES = 3100
ATTRIBUTES = 16
RULES = 18
LETTERS = "ABCDEFGHIJKLMNOP"
seed = 1970


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def choose(times: int) -> set[str]:
    return {LETTERS[roll(ATTRIBUTES)] for _ in range(times)}


def closure(start: set[str], rules: list[tuple[set[str], set[str]]]) -> set[str]:
    known = set(start)
    while True:
        before = len(known)
        for left, right in rules:
            if left <= known:
                known |= right
        if len(known) == before:
            return known


def main() -> None:
    by_size = [0] * (ATTRIBUTES + 1)
    for table in range(1, TABLES + 1):
        rules = []
        for _ in range(RULES):
            left = choose(1 + roll(3))
            right = choose(1 + roll(2))
            rules.append((left, right))
        key = set(LETTERS)
        for letter in LETTERS:
            smaller = key - {letter}
            if len(closure(smaller, rules)) == ATTRIBUTES:
                key = smaller
        by_size[len(key)] += 1
        if table % 100 == 0:
            print("Tabla", table, "clave {:", ", ".join(f"'{c}'" for c in sorted(key)), ":}")
    for n in range(1, ATTRIBUTES + 1):
        if by_size[n] > 0:
            print("Claves de", n, "atributos:", by_size[n])


main()
