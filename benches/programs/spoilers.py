"""Covers with asterisks, in a book club's messages, the words that give the novel away, in capitals or not."""
MESSAGES = 80000
VOCABULARY = ["el", "la", "Mayordomo", "creo", "que", "VENENO", "capitulo", "tiene", "gemela", "final",
              "finalmente", "carta", "Testamento", "leyendo", "sigo", "venenoso"]
BANNED = ["mayordomo", "veneno", "gemela", "testamento", "final"]
SEPARATORS = [" ", " ", ", ", "... "]
seed = 1926
covered = 0


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def compose() -> str:
    message = VOCABULARY[random_below(16)]
    for _ in range(5 + random_below(12)):
        message += SEPARATORS[random_below(4)]
        message += VOCABULARY[random_below(16)]
    return message + "."


def cover(message: str) -> str:
    global covered
    letters = list(message)
    word = ""
    for i, letter in enumerate(message):
        if letter.isalpha():
            word += letter.lower()
        elif word:
            if word in BANNED:
                letters[i - len(word):i] = "*" * len(word)
                covered += 1
            word = ""
    return "".join(letters)


def main() -> None:
    for n in range(1, MESSAGES + 1):
        message = cover(compose())
        if n % 1000 == 0:
            print(f"{n}: {message}")
    print(f"Palabras tapadas: {covered}")


main()
