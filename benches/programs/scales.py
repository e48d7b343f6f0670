"""Counts the ways to weigh each load when every weight goes on one pan, on the other or on neither."""
LOADS = 18
WEIGHTS = [131, 113, 97, 83, 71, 64, 52, 45, 38, 29, 23, 17, 12, 8, 5, 3, 1]


def ways(i: int, missing: int, available: int) -> int:
    if abs(missing) > available:
        return 0
    if i == len(WEIGHTS):
        return 1
    weight = WEIGHTS[i]
    rest = available - weight
    return ways(i + 1, missing - weight, rest) + ways(i + 1, missing + weight, rest) + ways(i + 1, missing, rest)


def main() -> None:
    total = sum(WEIGHTS)
    for load in range(1, LOADS + 1):
        print(f"Una carga de {load * 2} gramos se pesa de {ways(0, load * 2, total)} maneras")


main()
