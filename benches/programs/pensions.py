"""Prints for each member of a pension plan the forecast of their savings, year by year, until they retire."""
from dataclasses import dataclass

MEMBERS = 22000
RETIREMENT = 67
SURNAMES = ["Arrieta", "Bosch", "Cifuentes", "Duarte", "Escobar", "Ferrer", "Galindo"]
seed = 1889


@dataclass
class Member:
    surname: str
    age: int
    salary: int
    percent: int
    savings: int


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def enrol() -> Member:
    return Member(SURNAMES[random_below(len(SURNAMES))], 22 + random_below(40), 16000 + random_below(30000), 3 + random_below(8), 0)


def contribution(m: Member) -> int:
    return m.salary * m.percent // 100


def pass_year(m: Member) -> None:
    interest = 2 if m.age >= 55 else 5
    m.savings += m.savings * interest // 100 + contribution(m)
    m.salary = m.salary * (100 + random_below(4)) // 100
    m.age += 1


def main() -> None:
    for n in range(1, MEMBERS + 1):
        m = enrol()
        print(f"Afiliado {n}, {m.surname}: aporta el {m.percent} % de su sueldo")
        while m.age < RETIREMENT:
            pass_year(m)
            print(f"  A los {m.age}: sueldo {m.salary}, ahorro {m.savings}")
        print(f"  Cobrará {m.savings // 240} al mes durante veinte años")


main()
