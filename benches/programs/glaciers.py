"""Follows a glacier down its valley: the ice flows by its thickness and slope, and the snow line rises each century."""
STRETCHES = 150
CENTURIES = 8
STEPS_PER_CENTURY = 15000
LENGTH = 200.0
SOFTNESS = 0.00002
bed = [3600 - 0.09 * LENGTH * i for i in range(STRETCHES)]
ice = [0.0] * STRETCHES
flux = [0.0] * (STRETCHES + 1)


def advance(snow_line: float, years: float) -> None:
    for i in range(1, STRETCHES):
        above, below = ice[i - 1], ice[i]
        h = (above + below) / 2.0
        push = h * ((bed[i - 1] + above - bed[i] - below) / LENGTH)
        flux[i] = SOFTNESS * push * push * push * h * h
    for i, h in enumerate(ice):
        snow = (bed[i] + h - snow_line) / 150.0
        h += (snow + (flux[i] - flux[i + 1]) / LENGTH) * years
        ice[i] = 0.0 if h < 0.0 else h


def report(century: int) -> None:
    covered = sum(h > 1 for h in ice)
    section = 0.0
    for h in ice:
        section += h * LENGTH
    print(f"Siglo {century}: {covered} tramos helados, {int(section)} m2 de sección, {int(max(ice) * 100)} cm de espesor")


def main() -> None:
    for century in range(1, CENTURIES + 1):
        for _ in range(STEPS_PER_CENTURY):
            advance(2800.0 + 40 * century, 100 / STEPS_PER_CENTURY)
        report(century)


main()
