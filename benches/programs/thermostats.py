"""Simulates a building's heating minute by minute, and totals each month's energy and starts."""
ROOMS = 24
MONTHS = 12
seed = 314


class Room:
    def __init__(self, setpoint: float, leak: float, power: float) -> None:
        self.degrees = 15.0
        self.setpoint = setpoint
        self.leak = leak
        self.power = power
        self.heating = False


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def outdoors(low: float, minute: int) -> float:
    if minute < 720:
        return low + minute / 80
    return low + (1440 - minute) / 80


def main() -> None:
    rooms = [Room(18.0 + roll(5), (10 + roll(30)) / 10000, (12 + roll(10)) / 100) for _ in range(ROOMS)]
    for month in range(1, MONTHS + 1):
        energy = 0.0
        starts = 0
        for _ in range(30):
            low = roll(150) / 10 - 6
            for minute in range(1440):
                outside = outdoors(low, minute)
                for room in rooms:
                    room.degrees -= room.leak * (room.degrees - outside)
                    if room.heating:
                        room.degrees += room.power
                        energy += room.power
                        if room.degrees > room.setpoint + 0.5:
                            room.heating = False
                    elif room.degrees < room.setpoint - 0.5:
                        room.heating = True
                        starts += 1
        print("Mes", month, "gasto", int(energy), "arranques", starts)


main()
