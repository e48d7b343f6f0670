"""Counts the ways to fold a paper strip along its creases into a single pile."""
MOST = 13
height = [0] * MOST  # each leaf's place in the pile


def between(x: int, a: int, b: int) -> bool:
    return (a < x) != (b < x)


def collides(leaf: int) -> bool:
    """A crease can only run into those on its own side."""
    for other in range(leaf - 2, 0, -2):
        if (between(height[other], height[leaf - 1], height[leaf])
                != between(height[other - 1], height[leaf - 1], height[leaf])):
            return True
    return False


def put_in(leaf: int, place: int) -> None:
    for i in range(leaf):
        if height[i] >= place:
            height[i] += 1
    height[leaf] = place


def take_out(leaf: int) -> None:
    for i in range(leaf):
        if height[i] > height[leaf]:
            height[i] -= 1


def fold(leaf: int, leaves: int) -> int:
    if leaf == leaves:
        return 1
    ways = 0
    for place in range(leaf + 1):
        put_in(leaf, place)
        if not collides(leaf):
            ways += fold(leaf + 1, leaves)
        take_out(leaf)
    return ways


def main() -> None:
    # By symmetry, it is enough to count the piles with the second leaf above the first.
    put_in(1, 1)
    for leaves in range(2, MOST + 1):
        print(f"Tira de {leaves} hojas: {2 * fold(2, leaves)} maneras")


main()
