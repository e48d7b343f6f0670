"""For each table at a banquet, unites the diners' allergies and counts the dishes that all can eat."""
INGREDIENTS = 200
DISHES = 150
BANQUETS = 20
TABLES = 200
seed = 77


class Dish:
    def __init__(self, contains: set[int], price: int) -> None:
        self.contains = contains
        self.price = price


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def draw(count: int) -> set[int]:
    chosen: set[int] = set()
    while len(chosen) < count:
        chosen.add(roll(INGREDIENTS))
    return chosen


def main() -> None:
    for banquet in range(1, BANQUETS + 1):
        menu = [Dish(draw(4 + roll(8)), 50 + roll(200)) for _ in range(DISHES)]
        safe = adaptable = bill = 0
        for _ in range(TABLES):
            banned: set[int] = set()
            for _ in range(8):
                banned |= draw(roll(5))
            cheapest = 1000
            for dish in menu:
                clash = dish.contains & banned
                if not clash:
                    safe += 1
                    if dish.price < cheapest:
                        cheapest = dish.price
                elif len(clash) == 1:
                    adaptable += 1
            bill += 8 * cheapest
        print("Banquete", banquet, "aptos", safe, "adaptables", adaptable, "cuenta", bill)


main()
