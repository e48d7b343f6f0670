"""Recognises gestures made at varying pace: aligns them with each model in a matrix of costs and picks the closest."""
MODELS = 8
SAMPLES = 64
ATTEMPTS = 190

seed = 31
cost: list[list[float]] = [[1000000.0] * (SAMPLES + 1) for _ in range(SAMPLES + 1)]


def draw() -> float:
    global seed
    seed = (seed * 2005 + 12345) % 1048573
    return seed / 1048573


def invent() -> list[float]:
    gesture: list[float] = []
    height = 0.0
    for _ in range(SAMPLES):
        height = 0.8 * height + draw() - 0.5
        gesture.append(height)
    return gesture


def imitate(model: list[float]) -> list[float]:
    gesture: list[float] = []
    instant = 0.0
    for _ in range(SAMPLES):
        gesture.append(model[int(instant)] + 1.5 * (draw() - 0.5))
        instant = min(instant + 2.0 * draw(), SAMPLES - 1)
    return gesture


def distance(a: list[float], b: list[float]) -> float:
    for i in range(1, SAMPLES + 1):
        above, row = cost[i - 1], cost[i]
        for j in range(1, SAMPLES + 1):
            d = a[i - 1] - b[j - 1]
            least = above[j - 1]
            if above[j] < least:
                least = above[j]
            if row[j - 1] < least:
                least = row[j - 1]
            row[j] = d * d + least
    return cost[SAMPLES][SAMPLES]


def main() -> None:
    cost[0][0] = 0.0
    models = [invent() for _ in range(MODELS)]
    for m in range(MODELS):
        hits = 0
        total = 0.0
        for _ in range(ATTEMPTS):
            gesture = imitate(models[m])
            chosen, best = 0, 1000000.0
            for k in range(MODELS):
                d = distance(gesture, models[k])
                if d < best:
                    chosen, best = k, d
            if chosen == m:
                hits += 1
            total += best
        print(f"Gesto {m}: {hits} aciertos, distancia media de {int(1000.0 * total / ATTEMPTS)} milésimas")


main()
