"""Simulates a house with solar panels hour by hour and compares how much power it buys with each size of battery."""
DAYS = 14600
SIZES = 25

seed = 1


def draw() -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647


def smaller(a: float, b: float) -> float:
    return a if a < b else b


class Battery:
    def __init__(self, capacity: float) -> None:
        self.capacity = capacity
        self.charge = 0.0
        self.hours_full = 0

    def store(self, energy: float) -> float:
        accepted = smaller(energy, (self.capacity - self.charge) / 0.9)
        self.charge += 0.9 * accepted
        if accepted < energy:
            self.hours_full += 1
        return energy - accepted

    def drain(self, energy: float) -> float:
        given = smaller(energy, self.charge)
        self.charge -= given
        self.capacity -= 0.00004 * given
        return energy - given


class House:
    def __init__(self, capacity: float) -> None:
        self.battery = Battery(capacity)
        self.bought = 0.0
        self.sold = 0.0

    def pass_hour(self, sun: float, demand: float) -> None:
        if sun > demand:
            self.sold += self.battery.store(sun - demand)
        else:
            self.bought += self.battery.drain(demand - sun)


def main() -> None:
    global seed
    for size in range(1, SIZES + 1):
        house = House(size)
        seed = 1
        for _ in range(DAYS):
            sky = 0.2 + 0.8 * draw()
            for hour in range(24):
                sun = 0.0
                if 6 < hour < 20:
                    sun = sky * (hour - 6) * (20 - hour) / 16
                house.pass_hour(sun, 0.2 + draw())
        print(f"Batería de {size} kWh: compra {int(house.bought)}, vende {int(house.sold)}, llena {house.battery.hours_full} horas")


main()
