"""Prints worksheets of column sums for a school, with the answers at the foot of each sheet."""
SHEETS = 12000
ROWS = 3
COLUMNS = 5
seed = 123


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def sheet(number: int) -> None:
    limit = 10 ** (2 + number % 3)
    answers = []
    print(f"Ficha {number}: sumas con números menores que {limit}")
    for _ in range(ROWS):
        above = below = rules = ""
        for _ in range(COLUMNS):
            a = roll(limit)
            b = roll(limit)
            above += f"{a:10}"
            below += f"    +{b:5}"
            rules += "    ------"
            answers.append(a + b)
        print(above)
        print(below)
        print(rules)
        print()
    print("Soluciones:", ",".join(map(str, answers)))


def main() -> None:
    for n in range(1, SHEETS + 1):
        sheet(n)


main()
