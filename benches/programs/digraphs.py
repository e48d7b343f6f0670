# Enciphers messages two letters at a time with a Playfair square, deciphers them and checks the round trip.
ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVXYZ"
MESSAGES = 26000
WORDS = ["llegamos", "al", "puerto", "con", "la", "marea", "traed", "carros",
         "y", "leche", "norte", "bajo", "el", "torreon", "quince", "barriles"]
seed = 1854


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def sentence(count: int) -> str:
    text = ""
    for _ in range(count):
        text += WORDS[random_below(len(WORDS))] + " "
    return text


def prepare(text: str) -> str:
    clean = ""
    for c in text:
        if not c.isalpha():
            continue
        letter = chr(ord(c) - 32)
        if len(clean) % 2 == 1 and clean[-1] == letter:
            clean += "X"
        clean += letter
    if len(clean) % 2 == 1:
        clean += "X"
    return clean


def make_square(key: str) -> str:
    square = ""
    for c in key + ALPHABET:
        if c not in square:
            square += c
    return square


def encipher(text: str, square: str, step: int) -> str:
    out = ""
    for i in range(0, len(text), 2):
        a = square.find(text[i])
        b = square.find(text[i + 1])
        row_a, col_a, row_b, col_b = a // 5, a % 5, b // 5, b % 5
        if row_a == row_b:
            out += square[row_a * 5 + (col_a + step) % 5] + square[row_b * 5 + (col_b + step) % 5]
        elif col_a == col_b:
            out += square[(a + 5 * step) % 25] + square[(b + 5 * step) % 25]
        else:
            out += square[row_a * 5 + col_b] + square[row_b * 5 + col_a]
    return out


def main() -> None:
    right = letters = 0
    for n in range(1, MESSAGES + 1):
        square = make_square(prepare(sentence(2)))
        plain = prepare(sentence(10 + random_below(20)))
        secret = encipher(plain, square, 1)
        if encipher(secret, square, 4) == plain:
            right += 1
        letters += len(secret)
        if n % 500 == 0:
            print(n, square, secret)
    print(right, "mensajes correctos con", letters, "letras")


main()
