ITEMS = 400000


class Item:
    def __init__(self, code: int, price: int) -> None:
        self.code = code
        self.price = price


def sink(v: list[Item], parent: int, n: int) -> None:
    while 2 * parent + 1 < n:
        child = 2 * parent + 1
        if child + 1 < n and v[child + 1].price > v[child].price:
            child += 1
        if v[parent].price >= v[child].price:
            break
        v[parent], v[child] = v[child], v[parent]
        parent = child


def sort(v: list[Item]) -> None:
    n = len(v)
    for i in range(n // 2 - 1, -1, -1):
        sink(v, i, n)
    for end in range(n - 1, 0, -1):
        v[0], v[end] = v[end], v[0]
        sink(v, 0, end)


def main() -> None:
    chest = []
    seed = 9
    for i in range(ITEMS):
        seed = seed * 16807 % 2147483647
        chest.append(Item(i, seed % 1000000))
    sort(chest)

    check = 0
    for item in chest:
        check = (check * 131 + item.code) % 1000000007
    print("Más barato:", chest[0].price)
    print("Mediana:", chest[ITEMS // 2].price)
    print("Más caro:", chest[-1].price)
    print("Control:", check)


main()
