"""A car park keeps its cars in a search tree by plate, and deletes and charges each one as it leaves."""
WEEKS = 40
seed = 66


class Car:
    def __init__(self, plate: int, entered: int) -> None:
        self.plate = plate
        self.entered = entered
        self.lower: Car | None = None
        self.higher: Car | None = None


def roll(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def find(node: Car | None, plate: int) -> Car | None:
    while node is not None and node.plate != plate:
        node = node.lower if plate < node.plate else node.higher
    return node


def insert(node: Car | None, plate: int, minute: int) -> Car:
    if node is None:
        return Car(plate, minute)
    if plate < node.plate:
        node.lower = insert(node.lower, plate, minute)
    else:
        node.higher = insert(node.higher, plate, minute)
    return node


def erase(node: Car | None, plate: int) -> Car | None:
    if node is None:
        return None
    if plate < node.plate:
        node.lower = erase(node.lower, plate)
    elif plate > node.plate:
        node.higher = erase(node.higher, plate)
    elif node.lower is None:
        return node.higher
    elif node.higher is None:
        return node.lower
    else:
        following = node.higher
        while following.lower is not None:
            following = following.lower
        node.plate = following.plate
        node.entered = following.entered
        node.higher = erase(node.higher, node.plate)
    return node


def count(node: Car | None) -> int:
    return 0 if node is None else 1 + count(node.lower) + count(node.higher)


def main() -> None:
    root: Car | None = None
    for week in range(1, WEEKS + 1):
        takings = 0
        for minute in range((week - 1) * 10080, week * 10080):
            plate = roll(4000)
            parked = find(root, plate)
            if parked is None:
                root = insert(root, plate, minute)
            else:
                takings += 2 * ((minute - parked.entered) // 60 + 1)
                root = erase(root, plate)
        print(f"Semana {week}: {takings} almas en caja y {count(root)} coches dentro")


main()
