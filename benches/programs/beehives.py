"""Follows a beekeeper's hives day by day: the brood, each season's nectar, the swarms and the honey harvest."""
from dataclasses import dataclass

HIVES = 2200
YEARS = 12
BLOOM = [9, 12, 5, 0]

seed = 2718
swarms = 0
losses = 0


@dataclass
class Queen:
    age: int
    laying: int


@dataclass
class Hive:
    queen: Queen
    workers: int
    larvae: int
    honey: int


def draw(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def crown() -> Queen:
    return Queen(0, 900 + draw(900))


def found() -> Hive:
    return Hive(crown(), 10000, 0, 8000)


def pass_day(h: Hive, flowers: int) -> Hive:
    global swarms, losses
    born = h.larvae // 21
    h.larvae += h.queen.laying * flowers // 10 - born
    h.workers += born - h.workers // (60 - 2 * flowers)
    h.honey += h.workers * draw(flowers + 1) // 500 - (h.workers + h.larvae) // 220
    h.queen.age += 1
    if h.honey < 0:
        h = found()
        losses += 1
    elif h.workers > 55000:
        h.workers //= 2
        h.queen = crown()
        swarms += 1
    elif h.queen.age > 700 and draw(100) == 0:
        h.queen = crown()
    return h


def harvest(h: Hive) -> int:
    if h.honey <= 16000:
        return 0
    spare = h.honey - 16000
    h.honey = 16000
    return spare


def main() -> None:
    global swarms, losses
    apiary = [found() for _ in range(HIVES)]
    for year in range(1, YEARS + 1):
        grams = swarms = losses = 0
        for day in range(364):
            for i in range(HIVES):
                apiary[i] = pass_day(apiary[i], BLOOM[day // 91])
                if day == 200:
                    grams += harvest(apiary[i])
        print(f"Año {year}: {grams // 1000} kg de miel, {swarms} enjambres, {losses} colmenas perdidas")


main()
