TELEGRAMS = 8000
WORDS = 30

seed = 63
codes: list[str] = [
    ".-", "-...", "-.-.", "-..", ".", "..-.", "--.", "....", "..", ".---", "-.-", ".-..", "--",
    "-.", "---", ".--.", "--.-", ".-.", "...", "-", "..-", "...-", ".--", "-..-", "-.--", "--..",
]
dictionary: list[str] = ["llego", "jueves", "traigan", "pan", "y", "queso", "hay", "zombis", "cerca", "faro"]


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def dictate() -> str:
    message = dictionary[random_below(10)]
    for _ in range(1, WORDS):
        message += " " + dictionary[random_below(10)]
    return message


def encode(message: str) -> str:
    tape = ""
    for c in message:
        if c == " ":
            tape += "/"
        else:
            tape += codes[ord(c) - ord("a")] + " "
    return tape


def letter(code: str) -> str:
    for i in range(26):
        if codes[i] == code:
            return chr(ord("a") + i)
    return "?"


def decode(tape: str) -> str:
    message = code = ""
    for c in tape:
        if c == "/":
            message += " "
        elif c == " ":
            message += letter(code)
            code = ""
        else:
            code += c
    return message


def main() -> None:
    signs = correct = 0
    for t in range(TELEGRAMS):
        message = dictate()
        tape = encode(message)
        signs += len(tape)
        if decode(tape) == message:
            correct += 1
        if t == 0:
            print(tape)
    print("Signos enviados:", signs)
    print("Telegramas correctos:", correct)


main()
