SIDE = 128
MAPS = 200
H0 = 0.4829629131445341
H1 = 0.8365163037378079
H2 = 0.2241438680420134
H3 = -0.1294095225512604

seed = 311


def noise() -> float:
    global seed
    seed = seed * 48271 % 2147483647
    return seed / 2147483647.0 - 0.5


def split(row: list[float], n: int) -> None:
    fresh = [0.0] * n
    half = n // 2
    for i in range(half):
        a, b, c, d = row[2 * i], row[2 * i + 1], row[(2 * i + 2) % n], row[(2 * i + 3) % n]
        fresh[i] = H0 * a + H1 * b + H2 * c + H3 * d
        fresh[half + i] = H3 * a - H2 * b + H1 * c - H0 * d
    row[:n] = fresh


def join(row: list[float], n: int) -> None:
    fresh = [0.0] * n
    half = n // 2
    for i in range(half):
        before = (i + half - 1) % half
        a, b, c, d = row[before], row[half + before], row[i], row[half + i]
        fresh[2 * i] = H2 * a + H1 * b + H0 * c + H3 * d
        fresh[2 * i + 1] = H3 * a - H0 * b + H1 * c - H2 * d
    row[:n] = fresh


def transpose(m: list[list[float]], n: int) -> None:
    for i in range(1, n):
        for j in range(i):
            m[i][j], m[j][i] = m[j][i], m[i][j]


def main() -> None:
    for number in range(1, MAPS + 1):
        heights = [[0.0] * SIDE for _ in range(SIDE)]
        for i in range(1, SIDE):
            for j in range(1, SIDE):
                heights[i][j] = (heights[i - 1][j] + heights[i][j - 1]) / 2.0 + noise()

        copy = [row[:] for row in heights]
        n = SIDE
        while n >= 4:
            for i in range(n):
                split(copy[i], n)
            transpose(copy, n)
            for i in range(n):
                split(copy[i], n)
            n //= 2

        threshold = 0.25 * (1 + number % 8)
        kept = 0
        for row in copy:
            for j in range(SIDE):
                if -threshold < row[j] < threshold:
                    row[j] = 0.0
                else:
                    kept += 1

        n = 4
        while n <= SIDE:
            for i in range(n):
                join(copy[i], n)
            transpose(copy, n)
            for i in range(n):
                join(copy[i], n)
            n *= 2

        error = 0.0
        for i in range(SIDE):
            for j in range(SIDE):
                d = copy[i][j] - heights[i][j]
                error += d * d
        millionths = int(1000000.0 * error / (SIDE * SIDE))
        print(f"Mapa {number}: quedan {kept} coeficientes, error de {millionths} millonésimas")


main()
