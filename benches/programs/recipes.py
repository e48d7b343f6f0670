# Each player crafts all that a backpack allows: recipes are sets of ingredients.
ITEMS = 200
RECIPES = 300
PLAYERS = 1300


class Recipe:
    def __init__(self, ingredients: set[int], result: int) -> None:
        self.ingredients = ingredients
        self.result = result


seed = 58


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def assortment(count: int) -> set[int]:
    items: set[int] = set()
    while len(items) < count:
        items.add(random_below(ITEMS))
    return items


def craft(book: list[Recipe], backpack: set[int]) -> set[int]:
    owned = set(backpack)
    while True:
        before = len(owned)
        for recipe in book:
            missing = recipe.ingredients - owned
            if not missing:
                owned.add(recipe.result)
        if len(owned) == before:
            return owned


def main() -> None:
    book = [Recipe(assortment(2 + random_below(3)), random_below(ITEMS)) for _ in range(RECIPES)]
    treasures = assortment(12)
    for player in range(1, PLAYERS + 1):
        backpack = assortment(30 + random_below(40))
        fresh = craft(book, backpack) - backpack
        won = ", ".join(str(item) for item in sorted(fresh & treasures))
        print(f"Jugador {player}: {len(fresh)} objetos nuevos, tesoros {{{won}}}")


main()
