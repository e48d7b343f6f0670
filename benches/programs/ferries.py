"""Sorts the passengers by weight with quicksort and boards them in pairs, the heaviest with the lightest."""
DAYS = 20
PASSENGERS = 45000
seed = 1912


def roll(n: int) -> int:
    global seed
    seed = (seed * 2039 + 7919) % 999983
    return seed % n


def sort(weights: list[int], first: int, last: int) -> None:
    if first >= last:
        return
    cut = first
    for i in range(first, last):
        if weights[i] < weights[last]:
            weights[i], weights[cut] = weights[cut], weights[i]
            cut += 1
    weights[cut], weights[last] = weights[last], weights[cut]
    sort(weights, first, cut - 1)
    sort(weights, cut + 1, last)


def boats(weights: list[int], load: int) -> int:
    light, heavy = 0, len(weights) - 1
    count = 0
    while light <= heavy:
        if weights[light] + weights[heavy] <= load:
            light += 1
        heavy -= 1
        count += 1
    return count


def main() -> None:
    for day in range(1, DAYS + 1):
        weights = [30000 + roll(90000) for _ in range(PASSENGERS)]
        sort(weights, 0, PASSENGERS - 1)
        print(f"Día {day}: mediana de {weights[PASSENGERS // 2]} gramos y {boats(weights, 140000)} barcas")


main()
