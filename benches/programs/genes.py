GENES = 24
LENGTH = 300
seed = 23


def invent_gene() -> str:
    global seed
    gene = ""
    for _ in range(LENGTH):
        seed = seed * 16807 % 2147483647
        gene += "ACGT"[seed % 4]
    return gene


def common(a: str, b: str) -> str:
    table = [[0 for _ in range(len(b) + 1)] for _ in range(len(a) + 1)]
    for i in range(1, len(a) + 1):
        for j in range(1, len(b) + 1):
            if a[i - 1] == b[j - 1]:
                table[i][j] = table[i - 1][j - 1] + 1
            elif table[i - 1][j] >= table[i][j - 1]:
                table[i][j] = table[i - 1][j]
            else:
                table[i][j] = table[i][j - 1]

    result = ""
    r, c = len(a), len(b)
    while r > 0 and c > 0:
        if a[r - 1] == b[c - 1]:
            result = a[r - 1] + result
            r -= 1
            c -= 1
        elif table[r - 1][c] >= table[r][c - 1]:
            r -= 1
        else:
            c -= 1
    return result


def main() -> None:
    genes = [invent_gene() for _ in range(GENES)]
    total = 0
    best = ""
    for i in range(GENES):
        for j in range(i + 1, GENES):
            part = common(genes[i], genes[j])
            total += len(part)
            if len(part) > len(best):
                best = part
    print("Bases en común:", total)
    print("La más larga:", best)


main()
