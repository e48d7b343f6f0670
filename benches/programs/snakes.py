import math

GOAL = 100
TURNS = 120
FROM = [4, 9, 21, 28, 51, 72, 17, 47, 62, 87, 95, 98]
TO = [14, 31, 42, 84, 67, 91, 7, 26, 19, 24, 75, 79]


def destination(square: int) -> int:
    for i in range(len(FROM)):
        if FROM[i] == square:
            return TO[i]
    return square


def zeros() -> list[float]:
    return [0.0] * (GOAL + 1)


def transitions() -> list[list[float]]:
    step: list[list[float]] = []
    for i in range(GOAL + 1):
        step.append(zeros())
        for die in range(1, 7):
            j = destination(i + die) if i + die <= GOAL else i
            step[i][j] += 1.0 / 6.0
    return step


def roll(before: list[float], step: list[list[float]]) -> list[float]:
    after = zeros()
    for i in range(GOAL + 1):
        for j in range(GOAL + 1):
            after[j] += before[i] * step[i][j]
    return after


def main() -> None:
    step = transitions()
    for start in range(GOAL):
        where = zeros()
        where[start] = 1.0
        mean = 0.0
        for _ in range(TURNS):
            mean += 1.0 - where[GOAL]
            where = roll(where, step)
        print(f"Casilla {start}: {math.floor(mean * 1000 + 0.5)} milésimas de turno")


main()
