"""Draws quorums of several sizes among some servers, and counts the pairs that could decide unaware of each other."""
SERVERS = 100
QUORUMS = 370
seed = 4242


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def draw(size: int) -> set[int]:
    chosen: set[int] = set()
    while len(chosen) < size:
        chosen.add(random_below(SERVERS))
    return chosen


def main() -> None:
    for size in range(4, 31, 2):
        quorums = [draw(size) for _ in range(QUORUMS)]
        disjoint = fragile = largest = 0
        for i in range(QUORUMS):
            for j in range(i + 1, QUORUMS):
                common = quorums[i] & quorums[j]
                if not common:
                    disjoint += 1
                elif len(common) == 1 and 0 in common:
                    fragile += 1
                if len(common) > largest:
                    largest = len(common)
        print(f"De {size} servidores: {disjoint} parejas ajenas, {fragile} unidas solo por el primero "
              f"y hasta {largest} en común")


main()
