"""Uses Leontief's model to find how much each sector of an economy must produce to meet its demand."""
SECTORS = 300
SCENARIOS = 12
seed = 1973


def draw():
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed / 714025


def random_vector(scale):
    return [draw() * scale for _ in range(SECTORS)]


def produce(inputs, output, demand):
    result = []
    for row, total in zip(inputs, demand):
        for share, amount in zip(row, output):
            total += share * amount
        result.append(total)
    return result


def add_up(values):
    total = 0.0
    for value in values:
        total += value
    return total


def main():
    inputs = [random_vector(1.6 / SECTORS) for _ in range(SECTORS)]
    for scenario in range(1, SCENARIOS + 1):
        output = demand = random_vector(100.0 * scenario)
        rounds = 0
        while True:
            following = produce(inputs, output, demand)
            growth = add_up(following) - add_up(output)
            output = following
            rounds += 1
            if growth <= 0.001:
                break
        print(f"Escenario {scenario}: demanda {int(add_up(demand) + 0.5)}, "
              f"producción {int(add_up(output) + 0.5)}, {rounds} rondas")


main()
