"""Prints Conway-Coxeter friezes: staggered tables of integers in which every diamond has determinant 1."""
FRIEZES = 7000
SIDES = 14
seed = 1973


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1861 + 7) % 1000003
    return seed % n


def triangulate() -> list[int]:
    """Glues triangles at random until they form the polygon, and gives how many touch each vertex."""
    counts = [1, 1, 1]
    while len(counts) < SIDES:
        side = random_below(len(counts) - 1)
        counts[side] += 1
        counts[side + 1] += 1
        counts.insert(side + 1, 1)
    return counts


def print_row(row: list[int], depth: int) -> None:
    print("  " * depth + "".join(f"{n:4}" for n in row))


def print_frieze() -> None:
    previous = [1] * SIDES
    print_row(previous, 0)
    row = triangulate()
    for depth in range(1, SIDES - 1):
        print_row(row, depth)
        following: list[int] = []
        for i in range(SIDES):
            neighbour = (i + 1) % SIDES
            following.append((row[i] * row[neighbour] - 1) // previous[neighbour])
        previous, row = row, following


def main() -> None:
    for n in range(1, FRIEZES + 1):
        print(f"Friso {n}")
        print_frieze()


main()
