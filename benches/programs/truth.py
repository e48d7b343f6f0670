"""Prints the truth table of a circuit with many inputs and three outputs: majority, parity and active neighbours."""
INPUTS = 18


def letter(value):
    return "V" if value else "F"


def advance(values):
    for i in range(INPUTS - 1, -1, -1):
        values[i] = not values[i]
        if values[i]:
            return True
    return False


def main():
    values = [False] * INPUTS
    print("".join(chr(ord("a") + i) + " " for i in range(INPUTS)) + "| M P A | fila")
    row = 0
    while True:
        line, active, parity, neighbours = "", 0, False, False
        for i, value in enumerate(values):
            line += letter(value) + " "
            if value:
                active += 1
                parity = not parity
                neighbours = neighbours or (i > 0 and values[i - 1])
        row += 1
        print(f"{line}| {letter(2 * active > INPUTS)} {letter(parity)} {letter(neighbours)} | {row}")
        if not advance(values):
            break


main()
