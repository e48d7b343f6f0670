"""Marks, as in a sieve, the seconds at which each lighthouse of a coast flashes, and finds the longest spell of darkness."""
NIGHTS = 580
SECONDS = 43200
LIGHTHOUSES = 30

seed = 77


def draw(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def flashes() -> list[bool]:
    light = [False] * SECONDS
    for _ in range(LIGHTHOUSES):
        period = 5 + draw(40)
        for t in range(draw(period), SECONDS, period):
            light[t] = True
    return light


def main() -> None:
    record = dark = 0
    for night in range(1, NIGHTS + 1):
        light = flashes()
        run = 0
        for t in range(SECONDS):
            if light[t]:
                run = 0
            else:
                run += 1
                dark += 1
                if run > record:
                    record = run
                    print(f"Noche {night} segundo {t} racha {run}")
    print(f"Segundos a oscuras: {dark}")


main()
