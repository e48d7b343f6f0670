from dataclasses import dataclass

ENTRANTS = 2600
RACES = 20


@dataclass
class Runner:
    bib: int
    age: int
    minutes: float


seed = 42


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 13) % 1000003
    return seed % n


def rank(runners: list[Runner]) -> None:
    start, end = 0, len(runners) - 1
    while start < end:
        for i in range(start, end):
            if runners[i].minutes > runners[i + 1].minutes:
                runners[i], runners[i + 1] = runners[i + 1], runners[i]
        end -= 1
        for i in range(end, start, -1):
            if runners[i - 1].minutes > runners[i].minutes:
                runners[i - 1], runners[i] = runners[i], runners[i - 1]
        start += 1


def main() -> None:
    for race in range(1, RACES + 1):
        runners: list[Runner] = []
        for i in range(ENTRANTS):
            age = 18 + random_below(50)
            runners.append(Runner(i + 1, age, 125.0 + age * 0.5 + random_below(9000) / 60.0))
        rank(runners)
        veteran = 0
        while runners[veteran].age < 60:
            veteran += 1
        print(
            f"Carrera {race}: gana el dorsal {runners[0].bib}, cierra el {runners[-1].bib},",
            f"primer veterano en el puesto {veteran + 1}",
        )


main()
