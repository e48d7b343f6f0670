"""A plotter follows Hilbert's curve numbering the cells, and measures how far apart the numbers of adjacent cells are."""
from dataclasses import dataclass

SHEETS = 99
SIDE = 256


@dataclass
class Pen:
    x: int
    y: int
    dx: int
    dy: int
    steps: int


def turn(pen: Pen, side: int) -> None:
    pen.dx, pen.dy = -side * pen.dy, side * pen.dx


def advance(pen: Pen, sheet: list[list[int]]) -> None:
    pen.x += pen.dx
    pen.y += pen.dy
    pen.steps += 1
    sheet[pen.y][pen.x] = pen.steps


def trace(pen: Pen, sheet: list[list[int]], order: int, side: int) -> None:
    if order == 0:
        return
    turn(pen, side)
    trace(pen, sheet, order - 1, -side)
    advance(pen, sheet)
    turn(pen, -side)
    trace(pen, sheet, order - 1, side)
    advance(pen, sheet)
    trace(pen, sheet, order - 1, side)
    turn(pen, -side)
    advance(pen, sheet)
    trace(pen, sheet, order - 1, -side)
    turn(pen, side)


def main() -> None:
    for threshold in range(1, SHEETS + 1):
        sheet = [[0] * SIDE for _ in range(SIDE)]
        trace(Pen(0, 0, 1, 0, 0), sheet, 8, 1)
        distant = 0
        for row in sheet:
            for column in range(1, SIDE):
                jump = row[column] - row[column - 1]
                if jump > threshold or jump < -threshold:
                    distant += 1
        print(distant, "parejas a más de", threshold, "pasos")


main()
