"""Prints, for each price, the change that a till gives in the fewest notes and coins."""
PRICES = 60000
VALUES = [20000, 10000, 5000, 2000, 1000, 500, 100, 50, 25, 10, 5, 1]


def money(cents: int) -> str:
    return f"Q{cents // 100}.{cents % 100:02}"


def give_change(change: int) -> int:
    pieces = 0
    for value in VALUES:
        count = change // value
        if count == 0:
            continue
        kind = "billete" if value >= 500 else "moneda"
        if count > 1:
            kind += "s"
        print(f"  {count} {kind} de {money(value)}")
        change %= value
        pieces += count
    return pieces


def main() -> None:
    pieces = 0
    for price in range(1, PRICES + 1):
        paid = (price + 19999) // 20000 * 20000
        print(f"Precio {money(price)}, paga con {money(paid)}")
        pieces += give_change(paid - price)
    print(f"Piezas entregadas: {pieces}")


main()
