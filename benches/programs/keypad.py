"""Types messages on an old phone, pressing each key several times, and reads them back from the presses."""
MESSAGES = 52000
DIGITS = "0123456789"
KEYS = [" ", ".,?", "abc", "def", "ghi", "jkl", "mno", "pqrs", "tuv", "wxyz"]
WORDS = ["hola", "llego", "tarde", "hoy", "examen", "de", "redes,", "quedamos", "en", "la", "plaza?", "vale."]
seed = 3310


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def compose() -> str:
    message = WORDS[roll(len(WORDS))]
    for _ in range(3 + roll(10)):
        message += " " + WORDS[roll(len(WORDS))]
    return message


def type_in(message: str) -> str:
    presses = ""
    last = -1
    for letter in message:
        for key in range(10):
            place = KEYS[key].find(letter)
            if place < 0:
                continue
            if key == last:
                presses += "-"
            presses += DIGITS[key] * (place + 1)
            last = key
            break
    return presses


def read_back(presses: str) -> str:
    message = ""
    i = 0
    while i < len(presses):
        digit = presses[i]
        start = i
        while i < len(presses) and presses[i] == digit:
            i += 1
        if digit.isdigit():
            message += KEYS[ord(digit) - 48][i - start - 1]
    return message


def main() -> None:
    letters = touches = same = 0
    for n in range(1, MESSAGES + 1):
        message = compose()
        presses = type_in(message)
        letters += len(message)
        touches += len(presses)
        if read_back(presses) == message:
            same += 1
        if n % 1000 == 0:
            print(message, "=>", presses)
    print(letters, "letras,", touches, "toques y esperas,", same, "mensajes bien leídos")


main()
