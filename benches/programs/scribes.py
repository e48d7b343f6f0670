"""Shares a shelf's volumes, in order, among several scribes: finds by halving the least load with which they are enough."""
VOLUMES = 20000
TEAMS = 200
seed = 1450


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def needed(pages: list[int], cap: int) -> int:
    scribes = 1
    load = 0
    for volume in pages:
        if load + volume > cap:
            scribes += 1
            load = 0
        load += volume
    return scribes


def least_load(pages: list[int], scribes: int) -> int:
    low = max(pages)
    high = sum(pages)
    while low < high:
        middle = (low + high) // 2
        if needed(pages, middle) <= scribes:
            high = middle
        else:
            low = middle + 1
    return low


def main() -> None:
    pages = [40 + random_below(900) for _ in range(VOLUMES)]
    for team in range(1, TEAMS + 1):
        scribes = 25 * team
        print(f"Con {scribes} copistas, el más cargado copia {least_load(pages, scribes)} páginas")


main()
