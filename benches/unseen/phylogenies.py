"""Builds the evolutionary tree of some species by joining, each time, the two nearest groups of their distance matrix."""
SPECIES = 300
FAMILIES = 15
seed = 1859


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1907 + 11) % 1000003
    return seed % n


def measure() -> list[list[float]]:
    distance = [[0.0] * SPECIES for _ in range(SPECIES)]
    for i in range(SPECIES):
        for j in range(i):
            distance[j][i] = distance[i][j] = (i - j) / 20 + random_below(10000) / 100
    return distance


def join_all(family: int, distance: list[list[float]]) -> None:
    members = [1] * SPECIES
    for groups in range(SPECIES, 1, -1):
        a, b = 1, 0
        least = distance[1][0]
        for i in range(2, groups):
            for j in range(i):
                if distance[i][j] < least:
                    least = distance[i][j]
                    a, b = i, j
        if groups <= 5:
            print(f"Familia {family}: ramas de {members[a]} y {members[b]} especies a distancia {int(least * 1000)}")
        together = members[a] + members[b]
        for k in range(groups):
            distance[b][k] = (distance[a][k] * members[a] + distance[b][k] * members[b]) / together
            distance[k][b] = distance[b][k]
        members[b] = together
        # The last group takes the place left free.
        for k in range(groups):
            distance[a][k] = distance[groups - 1][k]
            distance[k][a] = distance[a][k]
        members[a] = members[groups - 1]


def main() -> None:
    for family in range(1, FAMILIES + 1):
        join_all(family, measure())


main()
