# Packs suitcases with items and nested bags, weighs them, counts what is fragile and lists each on one line.
from typing import Any

SUITCASES = 45000
THINGS = ["camisa", "libro", "taza", "botas", "cámara", "bufanda", "perfume", "mapa"]
BAGS = ["bolsa", "caja", "neceser"]
seed = 747

Item = dict[str, Any]


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def pack(name: str, level: int) -> Item:
    bag: Item = {"name": name, "grams": 20 + random_below(80), "inside": []}
    for _ in range(2 + random_below(4)):
        if level < 3 and random_below(3) == 0:
            bag["inside"].append(pack(BAGS[random_below(3)], level + 1))
        else:
            thing: Item = {"name": THINGS[random_below(8)], "grams": 50 + random_below(900)}
            if random_below(5) == 0:
                thing["fragile"] = True
            bag["inside"].append(thing)
    return bag


def weigh(item: Item) -> int:
    total = item["grams"]
    if "inside" in item:
        for part in item["inside"]:
            total += weigh(part)
    return total


def fragiles(item: Item) -> int:
    if "fragile" in item:
        return 1
    total = 0
    if "inside" in item:
        for part in item["inside"]:
            total += fragiles(part)
    return total


def describe(item: Item) -> str:
    line = item["name"]
    if "fragile" in item:
        line += "!"
    if "inside" not in item:
        return line
    return line + "(" + ", ".join(describe(part) for part in item["inside"]) + ")"


def main() -> None:
    heavy = 0
    for n in range(1, SUITCASES + 1):
        suitcase = pack("maleta", 0)
        grams = weigh(suitcase)
        if grams > 10000:
            heavy += 1
        print(f"{n}: {grams} g, {fragiles(suitcase)} frágiles,", describe(suitcase))
    print(heavy, "maletas pasan de diez kilos")


main()
