from dataclasses import dataclass

EMPLOYEES = 2000
WEEKS = 52
NAMES = ["Ana", "Bernardo", "Carmen", "Diego", "Elena", "Felipe"]
SURNAMES = ["Mora", "Vargas", "Quesada", "Solano", "Rojas"]
seed = 33


@dataclass
class Employee:
    name: str
    rate: int
    earned: int


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def money(cents: int) -> str:
    return f"{cents // 100}.{cents % 100:02}"


def wage(e: Employee, hours: int) -> int:
    if hours <= 40:
        return hours * e.rate
    return 40 * e.rate + (hours - 40) * e.rate * 3 // 2


def tax(gross: int) -> int:
    if gross <= 50000:
        return 0
    if gross <= 100000:
        return (gross - 50000) // 10
    return 5000 + (gross - 100000) // 4


def main() -> None:
    staff = []
    for _ in range(EMPLOYEES):
        name = NAMES[random_below(6)] + " " + SURNAMES[random_below(5)]
        staff.append(Employee(name, 900 + random_below(3000), 0))

    for week in range(1, WEEKS + 1):
        print("Semana", week)
        total = 0
        for e in staff:
            gross = wage(e, 25 + random_below(30))
            net = gross - tax(gross)
            e.earned += net
            total += net
            print(e.name.rjust(18), money(gross).rjust(9), money(net).rjust(9), money(e.earned).rjust(11))
        print("Total:", money(total))


main()
