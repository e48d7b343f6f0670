LAST = 200000
DIGITS = "0123456789ABCDEF"


def in_base(n: int, base: int) -> str:
    text = ""
    while True:
        text = DIGITS[n % base] + text
        n //= base
        if n == 0:
            return text


def value(text: str, base: int) -> int:
    n = 0
    for letter in text:
        n = n * base + DIGITS.find(letter)
    return n


def main() -> None:
    errors = 0
    for n in range(LAST + 1):
        binary, octal, hexa = in_base(n, 2), in_base(n, 8), in_base(n, 16)
        if value(binary, 2) != n or value(octal, 8) != n or value(hexa, 16) != n:
            errors += 1
        print(f"{n} | {binary} | {octal} | {hexa}")
    print("Errores:", errors)


main()
