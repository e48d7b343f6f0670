def main() -> None:
    best = start = 0
    for i in range(1, 500000):
        n, steps = i, 0
        while n != 1:
            n = n // 2 if n % 2 == 0 else 3 * n + 1
            steps += 1
        if steps > best:
            best, start = steps, i
    print(start, best)


main()
