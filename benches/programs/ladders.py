"""Looks for word ladders: changing one letter at a time, counts the dictionary's words within reach and the rungs that it takes."""
WORDS = 6000
LENGTH = 5
GAMES = 8
LETTERS = "aeiolnrst"
seed = 1879


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    return "".join(LETTERS[random_below(len(LETTERS))] for _ in range(LENGTH))


def explore(dictionary: set[str], origin: str) -> None:
    seen = {origin}
    level = [origin]
    rungs = -1
    while level:
        following: list[str] = []
        for word in level:
            for i in range(LENGTH):
                for letter in LETTERS:
                    neighbour = word[:i] + letter + word[i + 1:]
                    if neighbour in dictionary and neighbour not in seen:
                        seen.add(neighbour)
                        following.append(neighbour)
        level = following
        rungs += 1
    print(f"Desde {origin} se llega a {len(seen)} palabras en {rungs} peldaños")


def main() -> None:
    dictionary: set[str] = set()
    words: list[str] = []
    while len(words) < WORDS:
        word = invent()
        if word not in dictionary:
            dictionary.add(word)
            words.append(word)
    for _ in range(GAMES):
        explore(dictionary, words[random_below(WORDS)])


main()
