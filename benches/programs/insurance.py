"""Keeps a book of car insurance with no-claims bonuses: each claim makes a policy dearer and each clean year cheaper."""
from dataclasses import dataclass

POLICIES = 65000
YEARS = 100
PERCENTAGES = [50, 60, 70, 80, 90, 100, 120, 150, 200]
seed = 112


@dataclass
class Driver:
    age: int
    risk: int


@dataclass
class Policy:
    holder: Driver
    base: int
    excess: int
    level: int


@dataclass
class Balance:
    charged: int = 0
    paid: int = 0
    claims: int = 0
    joined: int = 0


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1861 + 7) % 1000003
    return seed % n


def take_out() -> Policy:
    holder = Driver(18 + random_below(40), 3 + random_below(20))
    return Policy(holder, 300 + random_below(400), 150 * random_below(4), 5)


def premium(p: Policy) -> int:
    amount = p.base * PERCENTAGES[p.level] // 100
    return amount + 120 if p.holder.age < 25 else amount


def close_year(book: list[Policy]) -> Balance:
    balance = Balance()
    for i, p in enumerate(book):
        balance.charged += premium(p)
        bill = random_below(5000) if random_below(100) < p.holder.risk else 0
        if bill > p.excess:
            balance.paid += bill - p.excess
            balance.claims += 1
            p.level += 2
        elif p.level > 0:
            p.level -= 1
        p.holder.age += 1
        if p.level >= len(PERCENTAGES) or p.holder.age > 80:
            book[i] = take_out()
            balance.joined += 1
    return balance


def main() -> None:
    book = [take_out() for _ in range(POLICIES)]
    for year in range(1, YEARS + 1):
        b = close_year(book)
        print(f"Ejercicio {year}: {b.claims} partes, {b.joined} altas, saldo {b.charged - b.paid}")


main()
