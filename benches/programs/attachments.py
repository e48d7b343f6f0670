"""Turns the attachments of some e-mails into base 64, reads them back and checks that they arrive whole."""
MAILS = 44000
ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

seed = 64


def draw(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    text = ""
    for _ in range(30 + draw(120)):
        text += chr(32 + draw(95))
    return text


def encode(text: str) -> str:
    code = ""
    length = len(text)
    for i in range(0, length, 3):
        group = ord(text[i]) * 65536
        if i + 1 < length:
            group += ord(text[i + 1]) * 256
        if i + 2 < length:
            group += ord(text[i + 2])
        code += ALPHABET[group // 262144]
        code += ALPHABET[group // 4096 % 64]
        code += ALPHABET[group // 64 % 64] if i + 1 < length else "="
        code += ALPHABET[group % 64] if i + 2 < length else "="
    return code


def value(c: str) -> int:
    if "A" <= c <= "Z":
        return ord(c) - ord("A")
    if "a" <= c <= "z":
        return ord(c) - ord("a") + 26
    if "0" <= c <= "9":
        return ord(c) - ord("0") + 52
    if c == "+":
        return 62
    if c == "/":
        return 63
    return 0


def decode(code: str) -> str:
    text = ""
    for i in range(0, len(code), 4):
        group = 0
        for j in range(4):
            group = group * 64 + value(code[i + j])
        text += chr(group // 65536)
        if code[i + 2] != "=":
            text += chr(group // 256 % 256)
        if code[i + 3] != "=":
            text += chr(group % 256)
    return text


def main() -> None:
    whole = sent = 0
    for mail in range(1, MAILS + 1):
        attachment = invent()
        code = encode(attachment)
        sent += len(code)
        if decode(code) == attachment:
            whole += 1
        if mail % 2000 == 0:
            print(f"Correo {mail}: {code}")
    print(f"Caracteres enviados: {sent}")
    print(f"Adjuntos enteros: {whole}")


main()
