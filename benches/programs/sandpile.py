# Pours sand on a squared table: a cell that gathers four grains passes them to its neighbours.
SIDE = 101
BUCKETS = 8
GRAINS = 1700


def sweep(table: list[list[int]]) -> int:
    topples = 0
    for r in range(SIDE):
        for c in range(SIDE):
            if table[r][c] >= 4:
                table[r][c] -= 4
                if r > 0:
                    table[r - 1][c] += 1
                if r < SIDE - 1:
                    table[r + 1][c] += 1
                if c > 0:
                    table[r][c - 1] += 1
                if c < SIDE - 1:
                    table[r][c + 1] += 1
                topples += 1
    return topples


def count_heights(table: list[list[int]]) -> list[int]:
    counts = [0, 0, 0, 0]
    for row in table:
        for height in row:
            counts[height] += 1
    return counts


def main() -> None:
    table = [[0] * SIDE for _ in range(SIDE)]
    for bucket in range(1, BUCKETS + 1):
        table[30 + bucket * 17 % 41][30 + bucket * 29 % 41] += GRAINS
        total = 0
        while (topples := sweep(table)) > 0:
            total += topples
        print(f"Cubo {bucket}: {total} derrumbes, alturas", ",".join(map(str, count_heights(table))))


main()
