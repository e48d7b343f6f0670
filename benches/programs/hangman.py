# Plays many games of hangman with sets of letters and counts the wins.
GAMES = 110000
LIVES = 8
BAG = "aaaaeeeeoooiiurrrsssnnllddccttmpbgvfhjz"
WORDS = ["esmeralda", "antorcha", "calabaza", "murcielago", "diamante", "esqueleto",
         "zanahoria", "caldero", "arena", "fortaleza", "escalera", "tridente"]
seed = 19


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def board(word: str, said: set[str]) -> str:
    return "".join(letter if letter in said else "_" for letter in word)


def main() -> None:
    won = guesses = 0
    endings = set()
    for game in range(1, GAMES + 1):
        word = WORDS[random_below(len(WORDS))]
        said: set[str] = set()
        shown = board(word, said)
        misses = 0
        while misses < LIVES and "_" in shown:
            letter = BAG[random_below(len(BAG))]
            if letter in said:
                continue
            said.add(letter)
            guesses += 1
            if letter in word:
                shown = board(word, said)
            else:
                misses += 1
        if shown == word:
            won += 1
        endings.add(shown)
        if game % 10000 == 0:
            print("Partida", game, shown, "con", misses, "fallos")
    print("Ganadas:", won, "Intentos:", guesses, "Tableros distintos:", len(endings))


main()
