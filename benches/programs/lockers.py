# Each pupil present toggles the lockers that are multiples of their number; counts those left open.
LOCKERS = 200000
DAYS = 25
seed = 311


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def main() -> None:
    for day in range(1, DAYS + 1):
        is_open = [False] * (LOCKERS + 1)
        absent = 0
        for pupil in range(1, LOCKERS + 1):
            if random_below(100) < day - 1:
                absent += 1
                continue
            for k in range(pupil, LOCKERS + 1, pupil):
                is_open[k] = not is_open[k]

        opened = last = 0
        for k in range(1, LOCKERS + 1):
            if is_open[k]:
                opened += 1
                last = k
        print("Día", day, "ausentes", absent, "abiertos", opened, "último", last)


main()
