"""The numbers round of the game show: combines six numbers with the four operations to get near a target."""
ROUNDS = 15

seed = 1991
target = best = exact = 0


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1366 + 150889) % 714025
    return seed * n // 714025


def attempt(numbers: list[int], count: int, place: int, value: int) -> None:
    global best, exact
    if value == target:
        exact += 1
    if abs(value - target) < abs(best - target):
        best = value
    numbers[place] = value
    combine(numbers, count)


def combine(numbers: list[int], count: int) -> None:
    for i in range(count):
        for j in range(i + 1, count):
            a, b = numbers[i], numbers[j]
            larger, smaller = (b, a) if a < b else (a, b)
            numbers[j] = numbers[count - 1]
            attempt(numbers, count - 1, i, larger + smaller)
            if larger > smaller:
                attempt(numbers, count - 1, i, larger - smaller)
            if smaller > 1:
                attempt(numbers, count - 1, i, larger * smaller)
                if larger % smaller == 0:
                    attempt(numbers, count - 1, i, larger // smaller)
            numbers[i], numbers[j] = a, b


def main() -> None:
    global target, best, exact
    for _ in range(ROUNDS):
        numbers = [25 * (1 + random_below(4)) for _ in range(2)] + [1 + random_below(10) for _ in range(4)]
        target = 101 + random_below(899)
        best = exact = 0
        combine(numbers, len(numbers))
        print(numbers)
        print(f"Objetivo {target}: se llega a {best}; cuentas exactas: {exact}")


main()
