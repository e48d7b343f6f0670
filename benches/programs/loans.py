import math
from dataclasses import dataclass

CLIENTS = 1700


@dataclass
class Loan:
    number: int
    balance: int
    rate: float
    months: int


def nearest(x: float) -> int:
    return math.floor(x + 0.5)


def money(cents: int) -> str:
    return f"Q{cents // 100}.{cents % 100:02}"


def instalment(loan: Loan) -> int:
    factor = 1.0
    for _ in range(loan.months):
        factor *= 1.0 + loan.rate
    return nearest(loan.balance * loan.rate * factor / (factor - 1.0))


def amortise(loan: Loan) -> None:
    payment = instalment(loan)
    paid = 0
    print(f"Préstamo {loan.number}: {money(loan.balance)} a {loan.months} meses")
    for month in range(1, loan.months + 1):
        interest = nearest(loan.balance * loan.rate)
        capital = loan.balance if month == loan.months else payment - interest
        loan.balance -= capital
        paid += interest
        print(f"{month}\t{money(interest)}\t{money(capital)}\t{money(loan.balance)}")
    print(f"Intereses pagados: {money(paid)}")


def main() -> None:
    for i in range(1, CLIENTS + 1):
        years = 5 + i % 21
        amortise(Loan(i, 5000000 + 12345 * i, (4 + i % 9) / 1200, 12 * years))


main()
