ROWS = 12000
RUNS = 100
BLOCKS = "ptamhc"
seed = 31


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def generate() -> str:
    row = ""
    for _ in range(RUNS):
        block = BLOCKS[random_below(len(BLOCKS))]
        for _ in range(1 + random_below(12)):
            row += block
    return row


def compress(row: str) -> str:
    code = ""
    i = 0
    while i < len(row):
        j = i
        while j < len(row) and row[j] == row[i]:
            j += 1
        code += str(j - i) + row[i]
        i = j
    return code


def expand(code: str) -> str:
    row = ""
    times = 0
    for c in code:
        if c.isdigit():
            times = times * 10 + int(c)
        else:
            while times > 0:
                row += c
                times -= 1
    return row


def main() -> None:
    before = after = equal = 0
    for r in range(ROWS):
        row = generate()
        code = compress(row)
        if expand(code) == row:
            equal += 1
        before += len(row)
        after += len(code)
        if r == 0:
            print(code)
    print(f"De {before} letras a {after}")
    print(f"Filas recuperadas: {equal}")


main()
