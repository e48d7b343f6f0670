seed = 7


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    word = ""
    for _ in range(2 + random_below(4)):
        word += "bcdlmnprst"[random_below(10)]
        word += "aeiou"[random_below(5)]
    return word


def distance(a: str, b: str) -> int:
    n, m = len(a), len(b)
    table = [[0] * (m + 1) for _ in range(n + 1)]
    for i in range(n + 1):
        table[i][0] = i
    for j in range(m + 1):
        table[0][j] = j
    for i in range(1, n + 1):
        for j in range(1, m + 1):
            cost = 0 if a[i - 1] == b[j - 1] else 1
            table[i][j] = min(table[i - 1][j] + 1, table[i][j - 1] + 1, table[i - 1][j - 1] + cost)
    return table[n][m]


def main() -> None:
    dictionary = [invent() for _ in range(2000)]
    changes, suggestion = 0, ""
    for _ in range(400):
        written, best = invent(), 100
        for word in dictionary:
            d = distance(written, word)
            if d < best:
                best, suggestion = d, word
        changes += best
    print(changes, suggestion)


main()
