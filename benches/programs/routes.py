from dataclasses import dataclass

CITIES = 20000
FAR = 1000000000


@dataclass(slots=True)
class Leg:
    city: int
    km: int


def push(heap: list[Leg], leg: Leg) -> None:
    heap.append(leg)
    i = len(heap) - 1
    while i > 0:
        parent = (i - 1) // 2
        if heap[parent].km <= leg.km:
            break
        heap[i] = heap[parent]
        i = parent
    heap[i] = leg


def pop(heap: list[Leg]) -> Leg:
    first, last = heap[0], heap.pop()
    n, i = len(heap), 0
    if n == 0:
        return first
    while 2 * i + 1 < n:
        child = 2 * i + 1
        if child + 1 < n and heap[child + 1].km < heap[child].km:
            child += 1
        if last.km <= heap[child].km:
            break
        heap[i] = heap[child]
        i = child
    heap[i] = last
    return first


seed = 11


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def distances(roads: list[list[Leg]], origin: int) -> list[int]:
    best = [FAR] * len(roads)
    best[origin] = 0
    pending = [Leg(origin, 0)]
    while pending:
        here = pop(pending)
        if here.km > best[here.city]:
            continue
        for leg in roads[here.city]:
            km = here.km + leg.km
            if km < best[leg.city]:
                best[leg.city] = km
                push(pending, Leg(leg.city, km))
    return best


def main() -> None:
    roads = []
    for c in range(CITIES):
        roads.append([Leg((c + 1) % CITIES, 500)])
        for _ in range(4):
            roads[c].append(Leg(random_below(CITIES), 1 + random_below(300)))
    total = longest = 0
    for origin in range(25):
        best = distances(roads, origin)
        total += sum(best)
        longest = max(longest, max(best))
    print(total, longest)


main()
