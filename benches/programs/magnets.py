"""Heats a magnet, a matrix of spins that tend to copy their neighbours, and measures how it loses its magnetisation."""
SIDE = 50
SWEEPS = 220

seed = 1925


def draw() -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647.0


def sweep(spin: list[list[int]], agitation: float) -> None:
    for r in range(SIDE):
        for c in range(SIDE):
            neighbours = (spin[(r + 1) % SIDE][c] + spin[(r + SIDE - 1) % SIDE][c]
                          + spin[r][(c + 1) % SIDE] + spin[r][(c + SIDE - 1) % SIDE])
            agreement = spin[r][c] * neighbours
            chance = 1.0
            if agreement == 2:
                chance = agitation
            elif agreement == 4:
                chance = agitation * agitation
            if draw() < chance:
                spin[r][c] = -spin[r][c]


def magnetisation(spin: list[list[int]]) -> int:
    return abs(sum(sum(row) for row in spin))


def main() -> None:
    spin = [[1] * SIDE for _ in range(SIDE)]
    for degree in range(8, 31, 2):
        total = 0
        for _ in range(SWEEPS):
            sweep(spin, degree / 100.0)
            total += magnetisation(spin)
        print(f"Agitación {degree}: imantación de {1000 * total // (SWEEPS * SIDE * SIDE)} por mil")


main()
