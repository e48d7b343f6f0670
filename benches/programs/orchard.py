"""Finds the most profitable square plot of each size in an orchard grid, with a matrix of running sums."""
N = 520


def accumulate(orchard):
    sums = [[0] * (N + 1) for _ in range(N + 1)]
    for r in range(N):
        for c in range(N):
            sums[r + 1][c + 1] = orchard[r][c] + sums[r][c + 1] + sums[r + 1][c] - sums[r][c]
    return sums


def best_plot(sums, side):
    best = sums[side][side]
    for r in range(side, N + 1):
        bottom, top = sums[r], sums[r - side]
        for c in range(side, N + 1):
            profit = bottom[c] - top[c] - bottom[c - side] + top[c - side]
            if profit > best:
                best = profit
    return best


def main():
    seed = 58
    orchard = [[0] * N for _ in range(N)]
    for r in range(N):
        for c in range(N):
            seed = (seed * 1366 + 150889) % 714025
            orchard[r][c] = seed % 41 - 20
    sums = accumulate(orchard)
    for side in range(1, N + 1):
        print(f"Lado {side}: {best_plot(sums, side)}")


main()
