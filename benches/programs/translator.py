"""Translates sentences into English word by word with a dictionary, and counts the words that it cannot find."""
SENTENCES = 250000
DICTIONARY = {
    "el": "the", "un": "a", "mi": "my", "gato": "cat", "perro": "dog", "niño": "boy", "vecino": "neighbour",
    "pan": "bread", "libro": "book", "queso": "cheese", "come": "eats", "mira": "watches", "busca": "seeks",
    "esconde": "hides", "hoy": "today", "despacio": "slowly",
}
PARTS = [
    ["el", "un", "mi", "aquel"],
    ["gato", "perro", "niño", "vecino", "ñandú"],
    ["come", "mira", "busca", "esconde", "olfatea"],
    ["el", "un", "mi"],
    ["pan", "libro", "queso", "turrón"],
    ["hoy", "despacio", "adrede"],
]
seed = 1611
doubts: dict[str, int] = {}


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def compose() -> str:
    return " ".join(part[roll(len(part))] for part in PARTS) + "."


def look_up(word: str) -> str:
    if word in DICTIONARY:
        return DICTIONARY[word]
    doubts[word] = doubts.get(word, 0) + 1
    return "[" + word + "]"


def translate(sentence: str) -> str:
    english = word = ""
    for letter in sentence:
        if letter == " " or letter == ".":
            english += look_up(word) + letter
            word = ""
        else:
            word += letter
    return english


def main() -> None:
    letters = 0
    for n in range(1, SENTENCES + 1):
        sentence = compose()
        english = translate(sentence)
        letters += len(english)
        if n % 2000 == 0:
            print(sentence, "=>", english)
    print("Letras escritas:", letters)
    for word, count in doubts.items():
        print("Faltó", word, count, "veces")


main()
