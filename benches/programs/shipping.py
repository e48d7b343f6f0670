"""Selection-sorts boxes from heaviest to lightest and puts each in the first cart where it fits."""
SHIPMENTS = 12
BOXES = 2000
CAPACITY = 1000


class Box:
    def __init__(self, code: int, weight: int, value: int) -> None:
        self.code = code
        self.weight = weight
        self.value = value


class Cart:
    def __init__(self, first: int) -> None:
        self.load = 0
        self.value = 0
        self.first = first


seed = 73


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def sort(boxes: list[Box]) -> None:
    for i in range(BOXES - 1):
        heaviest = i
        for j in range(i + 1, BOXES):
            if boxes[j].weight > boxes[heaviest].weight:
                heaviest = j
        boxes[i], boxes[heaviest] = boxes[heaviest], boxes[i]


def pack(boxes: list[Box]) -> list[Cart]:
    train: list[Cart] = []
    for box in boxes:
        for cart in train:
            if cart.load + box.weight <= CAPACITY:
                break
        else:
            cart = Cart(box.code)
            train.append(cart)
        cart.load += box.weight
        cart.value += box.value
    return train


def main() -> None:
    for shipment in range(1, SHIPMENTS + 1):
        boxes = [Box(i + 1, 50 + random_below(650), 1 + random_below(64)) for i in range(BOXES)]
        unsorted = len(pack(boxes))
        sort(boxes)
        train = pack(boxes)
        richest = max(train, key=lambda cart: cart.value)
        print(f"Envío {shipment}: {len(train)} vagonetas en vez de {unsorted}; la más valiosa es "
              f"{{carga: {richest.load}, valor: {richest.value}, primera: {richest.first}}}")


main()
