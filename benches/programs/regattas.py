"""Sorts each regatta's boats by corrected time, with binary insertion, and hands out the season's points."""
REGATTAS = 6700
BOATS = 150
seed = 1851


class Finish:
    def __init__(self, sail: int, elapsed: int, corrected: float) -> None:
        self.sail = sail
        self.elapsed = elapsed
        self.corrected = corrected


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 2731) % 1000003
    return seed % n


def precedes(a: Finish, b: Finish) -> bool:
    if a.corrected != b.corrected:
        return a.corrected < b.corrected
    return a.elapsed < b.elapsed


def sort(finishes: list[Finish]) -> None:
    for i in range(1, len(finishes)):
        item = finishes[i]
        low, high = 0, i
        while low < high:
            middle = (low + high) // 2
            if precedes(item, finishes[middle]):
                high = middle
            else:
                low = middle + 1
        for j in range(i, low, -1):
            finishes[j] = finishes[j - 1]
        finishes[low] = item


def main() -> None:
    factor = [0.9 + roll(200) / 1000 for _ in range(BOATS)]
    points = [0] * BOATS
    for regatta in range(1, REGATTAS + 1):
        finishes = []
        for v in range(BOATS):
            if roll(20) == 0:
                points[v] += BOATS + 1
            else:
                seconds = 7200 + roll(3600)
                finishes.append(Finish(v, seconds, seconds * factor[v]))
        sort(finishes)
        for i, finish in enumerate(finishes):
            points[finish.sail] += i + 1
        if regatta % 100 == 0:
            print(f"Regata {regatta}: gana la vela {finishes[0].sail} con {finishes[0].elapsed} s")
    for v in range(BOATS):
        print(f"Vela {v}: {points[v]} puntos")


main()
