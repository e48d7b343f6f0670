LARGEST = 231

Matrix = list[list[int]]


def zeros(n: int) -> Matrix:
    return [[0 for _ in range(n)] for _ in range(n)]


def build(n: int) -> Matrix:
    m = zeros(n)
    row, column = 0, n // 2
    for k in range(1, n * n + 1):
        m[row][column] = k
        up, right = (row + n - 1) % n, (column + 1) % n
        if m[up][right] == 0:
            row, column = up, right
        else:
            row = (row + 1) % n
    return m


def rotate(m: Matrix) -> Matrix:
    n = len(m)
    turned = zeros(n)
    for i in range(n):
        for j in range(n):
            turned[j][n - 1 - i] = m[i][j]
    return turned


def is_magic(m: Matrix) -> bool:
    n = len(m)
    goal = n * (n * n + 1) // 2
    diagonal = opposite = 0
    for i in range(n):
        row = column = 0
        for j in range(n):
            row += m[i][j]
            column += m[j][i]
        if row != goal or column != goal:
            return False
        diagonal += m[i][i]
        opposite += m[i][n - 1 - i]
    return diagonal == goal and opposite == goal


def main() -> None:
    for n in range(3, LARGEST + 1, 2):
        m = build(n)
        magic = 0
        for _ in range(3):
            m = rotate(m)
            if is_magic(m):
                magic += 1
        print(f"Orden {n}: {magic} giros mágicos, con el {m[0][0]} en la esquina")


main()
