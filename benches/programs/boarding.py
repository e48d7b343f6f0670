"""Assigns seats on each flight, prints the boarding passes and draws the cabin."""
FLIGHTS = 1200
ROWS = 30
SURNAMES = ["Barrios", "Cifuentes", "Escobar", "Lemus", "Monzón", "Orellana", "Quiñónez", "Tobar"]
DESTINATIONS = ["Bogotá", "Lima", "Madrid", "Panamá", "Quito"]
seed = 737


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12347) % 1000033
    return seed % n


def place(column: int) -> str:
    if column in (0, 5):
        return "ventana"
    if column in (1, 4):
        return "centro"
    return "pasillo"


def draw(taken: list[bool]) -> None:
    for row in range(ROWS):
        line = ""
        for column in range(6):
            if column == 3:
                line += " "
            line += "X" if taken[row * 6 + column] else "-"
        print(line, row + 1)


def board(flight: int) -> None:
    taken = [False] * (ROWS * 6)
    print(f"Vuelo {flight} a {DESTINATIONS[roll(5)]}")
    for number in range(1, 90 + roll(80) + 1):
        seat = roll(ROWS * 6)
        while taken[seat]:
            seat = (seat + 1) % (ROWS * 6)
        taken[seat] = True
        row, column = seat // 6 + 1, seat % 6
        surname = SURNAMES[roll(8)]
        print(f"Pase {number}: {surname}, {row}{chr(ord('A') + column)} ({place(column)}), {roll(24)} kg")
    draw(taken)


def main() -> None:
    for flight in range(1, FLIGHTS + 1):
        board(flight)


main()
