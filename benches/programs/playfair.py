"""Enciphers messages by letter pairs with a five-by-five square, and checks that they decipher."""
ALPHABET = "ABCDEFGHIKLMNOPQRSTUVWXYZ"
KEYS = 60
MESSAGES = 300
seed = 1854


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent(length: int) -> str:
    text = ""
    for _ in range(length):
        text += ALPHABET[roll(25)]
    return text


def without_repeats(letters: str) -> str:
    square = ""
    for letter in letters:
        if letter not in square:
            square += letter
    return square


def pair_up(text: str) -> str:
    pairs = ""
    i = 0
    while i < len(text):
        first, second = text[i], "X"
        i += 1
        if i < len(text) and text[i] != first:
            second = text[i]
            i += 1
        elif first == "X":
            second = "Q"
        pairs += first + second
    return pairs


def cipher(text: str, square: str, step: int) -> str:
    out = ""
    for i in range(0, len(text), 2):
        a, b = square.find(text[i]), square.find(text[i + 1])
        row_a, col_a, row_b, col_b = a // 5, a % 5, b // 5, b % 5
        if row_a == row_b:
            a = row_a * 5 + (col_a + step) % 5
            b = row_b * 5 + (col_b + step) % 5
        elif col_a == col_b:
            a = (row_a + step) % 5 * 5 + col_a
            b = (row_b + step) % 5 * 5 + col_b
        else:
            a = row_a * 5 + col_b
            b = row_b * 5 + col_a
        out += square[a] + square[b]
    return out


def main() -> None:
    for _ in range(KEYS):
        square = without_repeats(invent(12) + ALPHABET)
        secret = ""
        correct = letters = 0
        for _ in range(MESSAGES):
            plain = pair_up(invent(60 + roll(140)))
            secret = cipher(plain, square, 1)
            letters += len(secret)
            if cipher(secret, square, 4) == plain:
                correct += 1
        print(square, correct, letters, secret[:30])


main()
