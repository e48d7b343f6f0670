"""Multiplies fare tables, with the minimum in place of the sum, to see how much each further stopover saves."""
CITIES = 190
STOPOVERS = 10
NO_FLIGHT = 1000000
seed = 747


def roll(n: int) -> int:
    global seed
    seed = (seed * 2011 + 331) % 999983
    return seed % n


def direct_flights() -> list[list[int]]:
    return [[0 if i == j else 30 + roll(600) if roll(100) < 5 else NO_FLIGHT for j in range(CITIES)]
            for i in range(CITIES)]


def connect(a: list[list[int]], b: list[list[int]]) -> list[list[int]]:
    table = []
    for i in range(CITIES):
        row = []
        for j in range(CITIES):
            best = NO_FLIGHT
            for k in range(CITIES):
                price = a[i][k] + b[k][j]
                if price < best:
                    best = price
            row.append(best)
        table.append(row)
    return table


def main() -> None:
    direct = direct_flights()
    fares = direct
    for stopovers in range(1, STOPOVERS + 1):
        fares = connect(fares, direct)
        trips = total = 0
        for i in range(CITIES):
            for j in range(CITIES):
                if i != j and fares[i][j] < NO_FLIGHT:
                    trips += 1
                    total += fares[i][j]
        print(f"Hasta {stopovers} escalas: {trips} viajes, que suman {total}")


main()
