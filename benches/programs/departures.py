"""Prints an airport's departure board, day after day, with the time, gate and delay of each flight."""
DAYS = 730
CITIES = ["Guatemala", "Lima", "Bogotá", "Madrid", "San José", "Quito", "Santiago", "Panamá"]


class Flight:
    def __init__(self, number: int, destination: str, departure: int, gate: int) -> None:
        self.number = number
        self.destination = destination
        self.departure = departure
        self.gate = gate
        self.delay = 0


seed = 1903


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed * n // 714025


def clock(minutes: int) -> str:
    return f"{minutes // 60:02}:{minutes % 60:02}"


def show(flight: Flight) -> None:
    status = "a tiempo"
    if flight.delay > 100:
        status = "cancelado"
    elif flight.delay > 0:
        status = "sale a las " + clock(flight.departure + flight.delay)
    print(f"{clock(flight.departure)} | JC{flight.number} | {flight.destination} | puerta {flight.gate} | {status}")


def main() -> None:
    for day in range(1, DAYS + 1):
        print(f"=== Salidas del día {day} ===")
        punctual = flights = 0
        minute = 5 * 60
        while minute < 22 * 60:
            flight = Flight(100 + random_below(900), CITIES[random_below(8)], minute, 1 + random_below(24))
            if random_below(4) == 0:
                flight.delay = 5 + random_below(110)
            else:
                punctual += 1
            flights += 1
            show(flight)
            minute += 1 + random_below(6)
        print(f"Puntuales: {punctual} de {flights}")


main()
