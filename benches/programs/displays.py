"""Draws each reading of a bus's odometer in seven-segment digits, and counts the segments that light up."""
STOPS = 260000
DIGITS = 7
STROKES = [
    [" _ ", "   ", " _ ", " _ ", "   ", " _ ", " _ ", " _ ", " _ ", " _ "],
    ["| |", "  |", " _|", " _|", "|_|", "|_ ", "|_ ", "  |", "|_|", "|_|"],
    ["|_|", "  |", "|_ ", " _|", "  |", " _|", "|_|", "  |", "|_|", " _|"],
]
SEGMENTS = [6, 2, 5, 5, 4, 5, 6, 3, 7, 6]
seed = 1908


def roll(n: int) -> int:
    global seed
    seed = (seed * 2055 + 911) % 1000003
    return seed % n


def show(reading: int) -> int:
    digits = [0] * DIGITS
    lit = 0
    for i in range(DIGITS - 1, -1, -1):
        reading, digits[i] = divmod(reading, 10)
        lit += SEGMENTS[digits[i]]
    for row in range(3):
        line = ""
        for i, digit in enumerate(digits):
            line += "." if i == DIGITS - 1 and row == 2 else " "
            line += STROKES[row][digit]
        print(line)
    return lit


def main() -> None:
    reading = total = 0
    for stop in range(1, STOPS + 1):
        reading += 2 + roll(40)
        lit = show(reading)
        total += lit
        print(f"Parada {stop}: {lit} segmentos")
    print(f"En total se encendieron {total} segmentos")


main()
