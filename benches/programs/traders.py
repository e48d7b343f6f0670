TRADERS = 120
ITEMS = 1000
LISTS = 100


class Trader:
    def __init__(self, steps: int, sells: set[int]) -> None:
        self.steps = steps
        self.sells = sells


seed = 905


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def assortment(count: int) -> set[int]:
    items: set[int] = set()
    while len(items) < count:
        items.add(random_below(ITEMS))
    return items


def choose(fair: list[Trader], missing: set[int]) -> int:
    best, best_useful, best_steps = -1, 0, 1
    for t, trader in enumerate(fair):
        useful = len(trader.sells & missing)
        if useful * best_steps > best_useful * trader.steps:
            best, best_useful, best_steps = t, useful, trader.steps
    return best


def show(items: set[int]) -> str:
    return "{" + ", ".join(str(item) for item in sorted(items)) + "}"


def main() -> None:
    fair = [Trader(20 + random_below(60), assortment(15 + random_below(30))) for _ in range(TRADERS)]
    for number in range(1, LISTS + 1):
        missing = assortment(40 + random_below(40))
        visited: set[int] = set()
        steps = 0
        while missing:
            t = choose(fair, missing)
            if t < 0:
                break
            missing -= fair[t].sells
            visited.add(t)
            steps += fair[t].steps
        print(f"Lista {number}: {steps} pasos para visitar a {show(visited)}")
        print(f"Nadie vende: {show(missing)}")


main()
