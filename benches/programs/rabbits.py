"""Measures how often the remainders of Fibonacci's sequence by m repeat, and how many zeros each round holds."""
LIMIT = 6500


def measure(m: int) -> tuple[int, int]:
    length = zeros = 0
    young, adults = 0, 1
    while True:
        young, adults = adults, (young + adults) % m
        length += 1
        if young == 0:
            zeros += 1
        if young == 0 and adults == 1:
            return length, zeros


def main() -> None:
    with_one = with_two = with_four = longest = 0
    for m in range(2, LIMIT + 1):
        length, zeros = measure(m)
        if zeros == 1:
            with_one += 1
        elif zeros == 2:
            with_two += 1
        else:
            with_four += 1
        if length > longest:
            longest = length
            print(f"Módulo {m}: nuevo récord, {length} meses")
        if length == m:
            print(f"Módulo {m}: el periodo es el propio módulo")
    print(f"Con un cero: {with_one}, con dos: {with_two}, con cuatro: {with_four}")


main()
