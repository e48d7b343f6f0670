# Sorts each province's incomes by three-way quicksort and finds their deciles and Gini index.
PROVINCES = 16
HOMES = 90000
seed = 1912


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def sort(incomes: list[int], first: int, last: int) -> None:
    if first >= last:
        return
    pivot = incomes[first + random_below(last - first + 1)]
    less, more, i = first, last, first
    while i <= more:
        if incomes[i] < pivot:
            incomes[i], incomes[less] = incomes[less], incomes[i]
            less += 1
            i += 1
        elif incomes[i] > pivot:
            incomes[i], incomes[more] = incomes[more], incomes[i]
            more -= 1
        else:
            i += 1
    sort(incomes, first, less - 1)
    sort(incomes, more + 1, last)


def gini(ordered: list[int]) -> float:
    n = len(ordered)
    total = weighted = 0
    for i, income in enumerate(ordered):
        total += income
        weighted += (2 * i + 1 - n) * income
    return weighted / (n * total)


def main() -> None:
    for province in range(1, PROVINCES + 1):
        incomes = [600 + random_below(160) * random_below(10 + 5 * province) for _ in range(HOMES)]
        sort(incomes, 0, HOMES - 1)

        deciles = ",".join(str(incomes[d * HOMES // 10]) for d in range(1, 10))
        print("Provincia", province, "deciles", deciles, "Gini", int(gini(incomes) * 1000))


main()
