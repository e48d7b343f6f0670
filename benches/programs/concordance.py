"""Counts how often each word of a made-up text appears, in a dictionary."""
WORDS = 2000000
SYLLABLES = ["ca", "mi", "no", "sol", "te", "ra", "lu", "pan", "do", "ño", "es", "ti"]

seed = 1605


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def main() -> None:
    counts: dict[str, int] = {}
    for _ in range(WORDS):
        word = ""
        for _ in range(3):
            word += SYLLABLES[random_below(len(SYLLABLES))]
        counts[word] = counts.get(word, 0) + 1
    for word, count in counts.items():
        print(word, count)


main()
