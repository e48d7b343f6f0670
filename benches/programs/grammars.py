"""Decides by the CYK method which phrases a grammar accepts: each span keeps the set of symbols that yield it."""
PHRASES = 7000
SHORTEST = 5
LONGEST = 14
RULES = [("O", "S", "V"), ("S", "D", "N"), ("S", "S", "G"), ("S", "N", "A"), ("N", "N", "A"),
         ("N", "A", "N"), ("V", "V", "S"), ("V", "V", "G"), ("G", "P", "S")]
CLASSES = [{"D"}, {"N", "S"}, {"V"}, {"N", "S", "V"}, {"A", "N"}, {"P"}]
seed = 1965


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def parse(phrase: list[int]) -> set[str]:
    n = len(phrase)
    nothing: set[str] = set()
    table = [[nothing] * (n + 1) for _ in range(n)]
    for i in range(n):
        table[i][i + 1] = CLASSES[phrase[i]]
    for length in range(2, n + 1):
        for i in range(n - length + 1):
            j = i + length
            symbols = set()
            for cut in range(i + 1, j):
                if not table[i][cut] or not table[cut][j]:
                    continue
                for head, left, right in RULES:
                    if left in table[i][cut] and right in table[cut][j]:
                        symbols.add(head)
            table[i][j] = symbols
    return table[0][n]


def main() -> None:
    for words in range(SHORTEST, LONGEST + 1):
        sentences = 0
        seen: set[str] = set()
        for _ in range(PHRASES):
            symbols = parse([roll(len(CLASSES)) for _ in range(words)])
            if "O" in symbols:
                sentences += 1
            seen |= symbols
        listed = ",".join(f" '{letter}'" for letter in sorted(seen))
        print(f"Con {words} palabras hay {sentences} oraciones; salen {{:{listed} :}}")


main()
