"""Enciphers messages on a rail fence, and breaks them by trying rails until the signature shows."""
MESSAGES = 10000
RAILS = 12
SIGNATURE = "firmado steve"
WORDS = ["mina", "diamante", "al", "norte", "cuidado", "con", "la", "lava"]

seed = 1863


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def encipher(plain: str, rails: int) -> str:
    cipher = ""
    length, cycle = len(plain), 2 * rails - 2
    for r in range(rails):
        for i in range(r, length, cycle):
            cipher += plain[i]
            rising = i + cycle - 2 * r
            if 0 < r < rails - 1 and rising < length:
                cipher += plain[rising]
    return cipher


def decipher(cipher: str, rails: int) -> str:
    plain = list(cipher)
    length, cycle, k = len(cipher), 2 * rails - 2, 0
    for r in range(rails):
        for i in range(r, length, cycle):
            plain[i] = cipher[k]
            k += 1
            rising = i + cycle - 2 * r
            if 0 < r < rails - 1 and rising < length:
                plain[rising] = cipher[k]
                k += 1
    return "".join(plain)


def contains(text: str, piece: str) -> bool:
    for i in range(len(text) - len(piece) + 1):
        j = 0
        while j < len(piece) and text[i + j] == piece[j]:
            j += 1
        if j == len(piece):
            return True
    return False


def main() -> None:
    broken = attempts = 0
    for m in range(1, MESSAGES + 1):
        message = ""
        for _ in range(20 + random_below(40)):
            message += WORDS[random_below(8)] + " "
        message += SIGNATURE
        cipher = encipher(message, 2 + random_below(RAILS - 1))
        for rails in range(2, RAILS + 1):
            attempts += 1
            guess = decipher(cipher, rails)
            if contains(guess, SIGNATURE):
                if guess == message:
                    broken += 1
                break
        if m % 2000 == 0:
            print(cipher)
    print(f"Rotos {broken} mensajes en {attempts} intentos")


main()
