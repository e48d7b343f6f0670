"""Prints a receipt for each vehicle at a toll booth, and the takings of each shift."""
SHIFTS = 300
VEHICLES = 500
RATES = [("moto", 4), ("turismo", 9), ("autobús", 17), ("camión", 23)]
seed = 27


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def new_plate() -> str:
    text = ""
    for _ in range(3):
        text += chr(ord("A") + roll(26))
    return f"{text}-{1000 + roll(9000)}"


def money(cents: int) -> str:
    return f"{cents // 100},{cents % 100:02d}"


def main() -> None:
    for shift in range(1, SHIFTS + 1):
        takings = 0
        print(f"== Turno {shift} ==")
        for n in range(1, VEHICLES + 1):
            plate = new_plate()
            kind, per_kilometre = RATES[roll(4)]
            kilometres = 5 + roll(300)
            amount = kilometres * per_kilometre
            print(f"{n}. {plate} ({kind}) {kilometres} km: {money(amount)}")
            if roll(5) == 0:
                discount = amount * 15 // 100
                amount -= discount
                print(f"   abonado, se descuentan {money(discount)}")
            takings += amount
        print(f"Corte de caja: {money(takings)}")


main()
