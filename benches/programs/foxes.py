from dataclasses import dataclass

STEP = 0.001
STEPS = 100000
BIOMES = 28


@dataclass
class Census:
    rabbits: float
    foxes: float


def change(c: Census, births: float) -> Census:
    meetings = c.rabbits * c.foxes
    return Census(births * c.rabbits - 0.04 * meetings, 0.01 * meetings - 0.6 * c.foxes)


def advance(c: Census, rate: Census, time: float) -> Census:
    return Census(c.rabbits + rate.rabbits * time, c.foxes + rate.foxes * time)


def following(c: Census, births: float) -> Census:
    k1 = change(c, births)
    k2 = change(advance(c, k1, STEP / 2), births)
    k3 = change(advance(c, k2, STEP / 2), births)
    k4 = change(advance(c, k3, STEP), births)
    mean = Census(
        (k1.rabbits + 2 * k2.rabbits + 2 * k3.rabbits + k4.rabbits) / 6,
        (k1.foxes + 2 * k2.foxes + 2 * k3.foxes + k4.foxes) / 6,
    )
    return advance(c, mean, STEP)


def main() -> None:
    for b in range(1, BIOMES + 1):
        births = 0.5 + 0.05 * b
        now = Census(100.0, 8.0)
        most = 0.0
        cycles = 0
        for _ in range(STEPS):
            later = following(now, births)
            if now.rabbits < 60 and later.rabbits >= 60:
                cycles += 1
            if later.foxes > most:
                most = later.foxes
            now = later
        print(f"Bioma {b}: {cycles} ciclos, hasta {int(most)} zorros, quedan {int(now.rabbits * 1000)} milésimas de conejo")


main()
