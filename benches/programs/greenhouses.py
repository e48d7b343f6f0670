# Simulates the thermostats of some greenhouses minute by minute, with a weather report in Fahrenheit.
HOUSES = 24
DAYS = 365
seed = 4021


class House:
    def __init__(self, setting: float, leak: float) -> None:
        self.air = 15.0
        self.setting = setting
        self.leak = leak
        self.heater = False
        self.starts = 0
        self.minutes = 0


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def between(a: float, b: float, t: float) -> float:
    return a + (b - a) * t


def weather(low: int, minute: int) -> float:
    rise = 1440 - minute if minute > 720 else minute
    return between(23.0, 77.0, (low + rise / 60 + random_below(100) / 100) / 30)


def regulate(house: House, outside: float) -> None:
    degrees = house.air = between(house.air, outside, house.leak)
    if house.heater:
        house.air = degrees + 0.4
        house.minutes += 1
        if degrees > house.setting + 1:
            house.heater = False
    elif house.air < house.setting:
        house.heater = True
        house.starts += 1


def main() -> None:
    houses = [House(14.0 + random_below(10), (4 + random_below(12)) / 1000) for _ in range(HOUSES)]
    for _ in range(DAYS):
        low = random_below(16)
        for minute in range(1440):
            outside = (weather(low, minute) - 32) * 5 / 9
            for house in houses:
                regulate(house, outside)
    for i, house in enumerate(houses):
        print(f"Nave {i} a {house.setting:g}C -> {house.starts} arranques, "
              f"{house.minutes // 60} horas de estufa, acaba en {int(house.air * 100)} centésimas")


main()
