# Reads a town's electricity meters each month and prints each customer's bill by their tariff.
from dataclasses import dataclass

CUSTOMERS = 5000
MONTHS = 48
SURNAMES = ["Aguilar", "Barrios", "Castillo", "Estrada", "Fuentes", "Morales", "Orellana", "Paz"]
TARIFFS = "RRRSC"
seed = 220


@dataclass
class Customer:
    name: str
    tariff: str
    reading: int
    debt: int


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1093 + 18257) % 86436
    return seed * n // 86436


def charge(tariff: str, used: int) -> int:
    cents = 950
    if tariff == "S":
        cents = used * 55
    elif tariff == "C":
        cents += used * 172
    else:
        cents += used * 110
        if used > 200:
            cents += (used - 200) * 45
    return cents


def money(cents: int) -> str:
    return f"Q{cents // 100}.{cents % 100:02d}"


def bill(roll: list[Customer], month: int) -> None:
    unpaid = 0
    for customer in roll:
        used = 20 + random_below(400)
        customer.reading += used
        customer.debt += charge(customer.tariff, used)
        print(f"{customer.name} [{customer.tariff}] lectura {customer.reading}, {used} kWh, debe {money(customer.debt)}")
        if random_below(10) < 8:
            customer.debt = 0
        else:
            unpaid += 1
    print(f"Mes {month}: quedan {unpaid} recibos sin pagar")


def main() -> None:
    roll = []
    for i in range(1, CUSTOMERS + 1):
        roll.append(Customer(f"{SURNAMES[random_below(8)]}-{i}", TARIFFS[random_below(5)], random_below(9000), 0))
    for month in range(1, MONTHS + 1):
        bill(roll, month)


main()
