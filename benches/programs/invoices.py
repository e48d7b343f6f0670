# Prints a shop's invoices in columns, with a check digit taken from the text of their lines.
INVOICES = 22000


class Product:
    def __init__(self, name: str, cents: int) -> None:
        self.name = name
        self.cents = cents


CATALOGUE = [
    Product("pan", 125), Product("pico de hierro", 2490),
    Product("antorcha", 35), Product("silla de montar", 8905),
    Product("flecha", 60), Product("manzana dorada", 15000),
    Product("cubo de leche", 410), Product("lana azul", 199),
]

seed = 733


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def row(label: str, cents: int) -> str:
    amount = f"${cents // 100}.{cents % 100:02}"
    return (label + " ").ljust(35 - len(amount), ".") + " " + amount


def sum_digits(line: str) -> int:
    total = 0
    for position, character in enumerate(line, 1):
        if character.isdigit():
            total += int(character) * position
    return total


def main() -> None:
    for number in range(1, INVOICES + 1):
        print(f"Factura {number}")
        total = check = 0
        for _ in range(2 + random_below(7)):
            product = CATALOGUE[random_below(8)]
            quantity = 1 + random_below(64)
            line = row(f"{quantity} x {product.name}", quantity * product.cents)
            print(line)
            total += quantity * product.cents
            check += sum_digits(line)
        tax = total * 13 // 100
        print(row("Impuesto", tax))
        print(row("Total", total + tax))
        print(f"Control: {check % 10}")


main()
