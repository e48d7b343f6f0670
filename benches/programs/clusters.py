from math import sqrt

POINTS = 20000
GROUPS = 12

seed = 21


def next_random() -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647


def distance(a: list[float], b: list[float]) -> float:
    total = 0.0
    for i in range(len(a)):
        total += (a[i] - b[i]) ** 2
    return sqrt(total)


def nearest(point: list[float], centres: list[list[float]]) -> int:
    best, least = 0, distance(point, centres[0])
    for g in range(1, len(centres)):
        d = distance(point, centres[g])
        if d < least:
            best, least = g, d
    return best


def main() -> None:
    points = [[100 * next_random() for _ in range(3)] for _ in range(POINTS)]
    centres = points[:GROUPS]
    for _ in range(80):
        sums = [[0.0] * 3 for _ in range(GROUPS)]
        counts = [0] * GROUPS
        for point in points:
            group = nearest(point, centres)
            counts[group] += 1
            for i in range(3):
                sums[group][i] += point[i]
        centres = [[total / counts[g] for total in sums[g]] for g in range(GROUPS)]

    error = 0.0
    for point in points:
        error += distance(point, centres[nearest(point, centres)])
    print(int(error))


main()
