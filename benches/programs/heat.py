SIDE = 100
TOLERANCE = 0.01


def advance(plate: list[list[float]]) -> float:
    before = [row[:] for row in plate]
    largest = 0.0
    for r in range(1, SIDE - 1):
        for c in range(1, SIDE - 1):
            plate[r][c] = (before[r - 1][c] + before[r + 1][c] + before[r][c - 1] + before[r][c + 1]) / 4
            change = abs(plate[r][c] - before[r][c])
            if change > largest:
                largest = change
    return largest


def main() -> None:
    plate = [[1200.0] + [20.0] * (SIDE - 1) for _ in range(SIDE)]
    steps = 1
    while advance(plate) >= TOLERANCE:
        steps += 1
    print(steps, int(plate[SIDE // 2][SIDE // 2] * 1000000))


main()
