# A warehouse fills each day's orders and asks its supplier for the items that are running out.
from dataclasses import dataclass

ITEMS = 600
MONTHS = 72
ORDERS = 2500


@dataclass
class Item:
    code: str
    price: int
    stock: int
    minimum: int
    wait: int = 0
    sold: int = 0


@dataclass
class Order:
    item: int
    quantity: int
    member: bool


seed = 411


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def new_order() -> Order:
    return Order(random_below(ITEMS), 1 + random_below(9), random_below(4) == 0)


def fill(items: list[Item], order: Order) -> int:
    item = items[order.item]
    if item.stock < order.quantity:
        return 0
    item.stock -= order.quantity
    item.sold += order.quantity
    amount = item.price * order.quantity
    if order.member:
        amount -= order.quantity
    return amount


def restock(items: list[Item]) -> None:
    for item in items:
        if item.wait > 0:
            item.wait -= 1
            if item.wait == 0:
                item.stock += 200
        elif item.stock < item.minimum:
            item.wait = 1 + random_below(3)


def main() -> None:
    items = [Item(f"A-{i}", 5 + random_below(95), 100, 20 + random_below(60)) for i in range(ITEMS)]
    for month in range(1, MONTHS + 1):
        income = lost = 0
        for _ in range(30):
            for _ in range(ORDERS):
                amount = fill(items, new_order())
                if amount == 0:
                    lost += 1
                income += amount
            restock(items)
        best = max(items, key=lambda item: item.sold)
        print(f"Mes {month}: {income} pesos, {lost} pedidos perdidos; gana {best.code} con {best.sold}")


main()
