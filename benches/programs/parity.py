"""Turns a message into ones and zeros with Hamming's code, sends it over a noisy channel and corrects what arrives."""
MESSAGE = "Nos vemos al anochecer junto al portal, trae antorchas y un pico de diamante."
SENDS = 1500
seed = 1950
corrected = 0


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def digit(n: int) -> str:
    return "1" if n % 2 == 1 else "0"


def block(value: int) -> str:
    a, b, c, d = value // 8, value // 4 % 2, value // 2 % 2, value % 2
    return digit(a + b + d) + digit(a + c + d) + digit(a) + digit(b + c + d) + digit(b) + digit(c) + digit(d)


def encode(text: str) -> str:
    bits = ""
    for letter in text:
        code = ord(letter)
        bits += block(code // 16) + block(code % 16)
    return bits


def transmit(bits: str, noise: int) -> str:
    arrived = ""
    for bit in bits:
        if roll(1000) >= noise:
            arrived += bit
        else:
            arrived += "1" if bit == "0" else "0"
    return arrived


def read_block(piece: str) -> int:
    global corrected
    b = [0] * 8
    for i in range(7):
        if piece[i] == "1":
            b[i + 1] = 1
    wrong = (b[1] + b[3] + b[5] + b[7]) % 2 + (b[2] + b[3] + b[6] + b[7]) % 2 * 2 + (b[4] + b[5] + b[6] + b[7]) % 2 * 4
    if wrong > 0:
        b[wrong] = 1 - b[wrong]
        corrected += 1
    return b[3] * 8 + b[5] * 4 + b[6] * 2 + b[7]


def decode(bits: str) -> str:
    text = ""
    for i in range(0, len(bits), 14):
        code = read_block(bits[i:i + 7]) * 16 + read_block(bits[i + 7:i + 14])
        text += "?" if code < 32 or code > 126 else chr(code)
    return text


def main() -> None:
    global corrected
    for noise in range(5, 31, 5):
        intact = corrected = 0
        received = ""
        for _ in range(SENDS):
            received = decode(transmit(encode(MESSAGE), noise))
            if received == MESSAGE:
                intact += 1
        print("Ruido de", noise, "por mil:", corrected, "bits corregidos y", intact, "mensajes intactos")
        print("El último:", received)


main()
