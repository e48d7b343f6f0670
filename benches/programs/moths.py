"""Follows a population of moths with the logistic map and tells, for each fertility, after how many years it repeats."""
TRIALS = 8700
MARGIN = 1e-7


def following(population: float, fertility: float) -> float:
    return fertility * population * (1.0 - population)


def cycle(fertility: float) -> int:
    population = 0.4
    for _ in range(3000):
        population = following(population, fertility)
    initial = population
    for year in range(1, 257):
        population = following(population, fertility)
        if population - initial < MARGIN and initial - population < MARGIN:
            return year
    return 0


def main() -> None:
    previous, chaotic = -1, 0
    for trial in range(TRIALS):
        current = cycle(2.8 + 1.2 * trial / TRIALS)
        if current == 0:
            chaotic += 1
        elif current != previous:
            print(f"Prueba {trial}: ciclo de {current} años")
        previous = current
    print(f"Sin ciclo: {chaotic}")


main()
