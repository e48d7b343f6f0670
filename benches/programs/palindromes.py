PHRASES = 200000
DICTIONARY = ["Ana", "Anita", "lava", "la", "tina", "ama", "al", "oso", "Roma", "amor", "reconocer", "a"]
PAUSES = [" ", " ", ", ", "... "]
seed = 44


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    words = 3 + random_below(5)
    phrase = DICTIONARY[random_below(12)]
    for _ in range(1, words):
        phrase += PAUSES[random_below(4)]
        phrase += DICTIONARY[random_below(12)]
    return phrase + "."


def clean(phrase: str) -> str:
    letters = ""
    for c in phrase:
        if c.isalpha():
            letters += c.lower()
    return letters


def is_palindrome(phrase: str) -> bool:
    letters = clean(phrase)
    return letters == letters[::-1]


def main() -> None:
    found, longest = 0, ""
    for _ in range(PHRASES):
        phrase = invent()
        if is_palindrome(phrase):
            found += 1
            if len(phrase) > len(longest):
                longest = phrase
                print(phrase)
    print(f"Palíndromos: {found} de {PHRASES}")


main()
