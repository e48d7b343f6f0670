# A villager wanders between houses: powers of the transition matrix say where he is each day.
HOUSES = 120
DAYS = 90

Matrix = list[list[float]]

seed = 404


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def zeros() -> Matrix:
    return [[0.0] * HOUSES for _ in range(HOUSES)]


def multiply(a: Matrix, b: Matrix) -> Matrix:
    c = zeros()
    for i in range(HOUSES):
        for j in range(HOUSES):
            total = 0.0
            for k in range(HOUSES):
                total += a[i][k] * b[k][j]
            c[i][j] = total
    return c


def main() -> None:
    step, power = zeros(), zeros()
    for i in range(HOUSES):
        total = 0.0
        for jump in range(-2, 4):
            weight = 1 + random_below(20)
            step[i][(i + jump) % HOUSES] = weight
            total += weight
        for j in range(HOUSES):
            step[i][j] /= total
        power[i][i] = 1.0

    for day in range(1, DAYS + 1):
        power = multiply(power, step)
        best = 0
        back = 0.0
        for j in range(HOUSES):
            if power[0][j] > power[0][best]:
                best = j
            back += power[j][j]
        share = int(back / HOUSES * 1000000.0)
        print(f"Día {day}: lo más probable es la casa {best}; vuelven a la suya {share} por millón")


main()
