# Places fire hydrants greedily, each time at the corner that reaches most uncovered houses for its price.
HOUSES = 240
CORNERS = 90
DISTRICTS = 100
seed = 1666


class Corner:
    def __init__(self, reach: set[int], price: int) -> None:
        self.reach = reach
        self.price = price


corners: list[Corner] = []


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def lay_out() -> set[int]:
    reached: set[int] = set()
    corners.clear()
    for _ in range(CORNERS):
        first = random_below(HOUSES)
        near = {(first + random_below(40)) % HOUSES for _ in range(14)}
        corners.append(Corner(near, 50 + random_below(50)))
        reached |= near
    return reached


def best_corner(pending: set[int]) -> int:
    best = covered = 0
    for c in range(CORNERS):
        fresh = len(corners[c].reach & pending)
        if fresh * corners[best].price > covered * corners[c].price:
            best = c
            covered = fresh
    return best


def main() -> None:
    for district in range(1, DISTRICTS + 1):
        pending = lay_out()
        chosen: set[int] = set()
        houses = len(pending)
        cost = 0
        while pending:
            c = best_corner(pending)
            pending -= corners[c].reach
            chosen.add(c)
            cost += corners[c].price
        listed = ", ".join(str(c) for c in sorted(chosen))
        print(f"Barrio {district}: {houses} casas por {cost} con {{{listed}}}")


main()
