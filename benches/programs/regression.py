from dataclasses import dataclass

HOUSES = 4000
ROUNDS = 5000
STEP = 0.01
seed = 23


@dataclass
class House:
    area: float
    age: float
    distance: float
    price: float


@dataclass
class Model:
    base: float
    by_area: float
    by_age: float
    by_distance: float


def random_unit() -> float:
    global seed
    seed = (seed * 1597 + 41) % 1000003
    return seed / 1000003


def predict(m: Model, h: House) -> float:
    return m.base + m.by_area * h.area + m.by_age * h.age + m.by_distance * h.distance


def improve(m: Model, houses: list[House]) -> Model:
    base = by_area = by_age = by_distance = 0.0
    for h in houses:
        error = predict(m, h) - h.price
        base += error
        by_area += error * h.area
        by_age += error * h.age
        by_distance += error * h.distance
    factor = STEP / len(houses)
    return Model(
        m.base - factor * base,
        m.by_area - factor * by_area,
        m.by_age - factor * by_age,
        m.by_distance - factor * by_distance,
    )


def mean_error(m: Model, houses: list[House]) -> float:
    total = 0.0
    for h in houses:
        total += (predict(m, h) - h.price) ** 2
    return total / len(houses)


def main() -> None:
    real = Model(800.0, 1500.0, -300.0, -450.0)
    houses = []
    for _ in range(HOUSES):
        h = House(random_unit(), random_unit(), random_unit(), 0.0)
        h.price = predict(real, h) + 100 * (random_unit() - 0.5)
        houses.append(h)
    m = Model(0.0, 0.0, 0.0, 0.0)
    for turn in range(1, ROUNDS + 1):
        m = improve(m, houses)
        if turn % 500 == 0:
            print(f"Ronda {turn}: error cuadrático {mean_error(m, houses):.0f}")
    print(f"Base {m.base:.0f}, área {m.by_area:.0f}, edad {m.by_age:.0f}, distancia {m.by_distance:.0f}")


main()
