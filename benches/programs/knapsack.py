def main() -> None:
    best, seed = [0] * 50001, 1
    for _ in range(1500):
        seed = (seed * 1021 + 7) % 2000003
        weight, value = seed % 300 + 1, seed % 997
        for c in range(50000, weight - 1, -1):
            if best[c - weight] + value > best[c]:
                best[c] = best[c - weight] + value
    print(best[50000])


main()
