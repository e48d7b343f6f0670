N = 12

column, rising, falling = [False] * N, [False] * (2 * N), [False] * (2 * N)
tries = 0


def place(row: int) -> int:
    global tries
    if row == N:
        return 1
    solutions = 0
    for c in range(N):
        if column[c] or rising[row + c] or falling[row - c + N]:
            continue
        tries += 1
        column[c] = rising[row + c] = falling[row - c + N] = True
        solutions += place(row + 1)
        column[c] = rising[row + c] = falling[row - c + N] = False
    return solutions


total = place(0)
print(total, tries)
