MAPS = 10
BONFIRES = 10000
QUERIES = 4000
SIDE = 5000


class Zone:
    def __init__(self, west: int, east: int, south: int, north: int) -> None:
        self.west = west
        self.east = east
        self.south = south
        self.north = north


class Bonfire:
    def __init__(self, x: int, y: int) -> None:
        self.x = x
        self.y = y
        self.children: list[Bonfire | None] = [None] * 4


seed = 14


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def insert(tree: Bonfire | None, x: int, y: int) -> Bonfire:
    if tree is None:
        return Bonfire(x, y)
    quadrant = 1 if x >= tree.x else 0
    if y >= tree.y:
        quadrant += 2
    tree.children[quadrant] = insert(tree.children[quadrant], x, y)
    return tree


def count(tree: Bonfire | None, z: Zone) -> int:
    if tree is None:
        return 0
    x, y = tree.x, tree.y
    total = 1 if z.west <= x <= z.east and z.south <= y <= z.north else 0
    if z.west < x and z.south < y:
        total += count(tree.children[0], z)
    if z.east >= x and z.south < y:
        total += count(tree.children[1], z)
    if z.west < x and z.north >= y:
        total += count(tree.children[2], z)
    if z.east >= x and z.north >= y:
        total += count(tree.children[3], z)
    return total


def main() -> None:
    for number in range(1, MAPS + 1):
        tree = None
        for _ in range(BONFIRES):
            tree = insert(tree, random_below(SIDE), random_below(SIDE))
        total = most = 0
        for _ in range(QUERIES):
            west = random_below(SIDE)
            east = west + random_below(600)
            south = random_below(SIDE)
            north = south + random_below(600)
            inside = count(tree, Zone(west, east, south, north))
            total += inside
            if inside > most:
                most = inside
        print(f"Mapa {number}: {total} hogueras vistas, hasta {most} en una zona")


main()
