"""Sorts batches of numbers with the bitonic network, whose comparators do not depend on the data, and counts those that swap."""
WIRES = 16384
BATCHES = 28
seed = 1968
swaps = 0


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def compare(data: list[int], i: int, j: int, rising: bool) -> None:
    global swaps
    if (data[i] > data[j]) == rising:
        data[i], data[j] = data[j], data[i]
        swaps += 1


def merge(data: list[int], start: int, n: int, rising: bool) -> None:
    if n < 2:
        return
    half = n // 2
    for i in range(start, start + half):
        compare(data, i, i + half, rising)
    merge(data, start, half, rising)
    merge(data, start + half, half, rising)


def sort(data: list[int], start: int, n: int, rising: bool) -> None:
    if n < 2:
        return
    half = n // 2
    sort(data, start, half, True)
    sort(data, start + half, half, False)
    merge(data, start, n, rising)


def main() -> None:
    global swaps
    for batch in range(1, BATCHES + 1):
        data = [random_below(100000) for _ in range(WIRES)]
        swaps = 0
        sort(data, 0, WIRES, True)
        print(f"Lote {batch}: de {data[0]} a {data[-1]}, con {swaps} intercambios")


main()
