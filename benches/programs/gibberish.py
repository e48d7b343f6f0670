"""Turns sentences into a children's code that repeats each vowel after a p, and reads them back unless someone slips."""
SENTENCES = 98000
VOWELS = {"a", "e", "i", "o", "u"}
WORDS = ["mi", "abuela", "compra", "pan", "en", "la", "plaza", "cuando", "llueve", "y", "el", "perro",
         "duerme", "junto", "al", "piano"]
seed = 7321


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def invent() -> str:
    sentence = WORDS[roll(len(WORDS))]
    for _ in range(4 + roll(8)):
        sentence += " " + WORDS[roll(len(WORDS))]
    return sentence


def disguise(sentence: str) -> str:
    spoken = ""
    for letter in sentence:
        spoken += letter
        if letter in VOWELS and roll(200) > 0:
            spoken += "p" + letter
    return spoken


def understand(spoken: str) -> str:
    sentence = ""
    i = 0
    while i < len(spoken):
        sentence += spoken[i]
        i += 3 if spoken[i] in VOWELS else 1
    return sentence


def main() -> None:
    letters = understood = with_papa = 0
    for n in range(1, SENTENCES + 1):
        sentence = invent()
        spoken = disguise(sentence)
        letters += len(spoken)
        if understand(spoken) == sentence:
            understood += 1
        if "papa" in spoken:
            with_papa += 1
        if n % 1000 == 0:
            print(sentence, "=>", spoken)
    print(letters, "letras;", understood, "frases entendidas;", with_papa, "dicen papa")


main()
