LIMIT = 3500000


def moebius(n: int) -> list[int]:
    mu = [1] * (n + 1)
    composite = [False] * (n + 1)
    for p in range(2, n + 1):
        if composite[p]:
            continue
        for m in range(p, n + 1, p):
            composite[m] = True
            mu[m] = -mu[m]
        for m in range(p * p, n + 1, p * p):
            mu[m] = 0
    return mu


def main() -> None:
    mu = moebius(LIMIT)
    total = squarefree = zeros = highest = lowest = 0
    for n in range(1, LIMIT + 1):
        total += mu[n]
        if mu[n] != 0:
            squarefree += 1
        if total == 0:
            zeros += 1
        if total > highest:
            highest = total
        if total < lowest:
            lowest = total
        if n % 500000 == 0:
            print(f"M({n}) =", total)
    print("Libres de cuadrados:", squarefree)
    print("Vale cero", zeros, "veces y va de", lowest, "a", highest)


main()
