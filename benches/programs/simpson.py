STRIPS = 100000


def sine(x: float) -> float:
    term = total = x
    for k in range(1, 13):
        term = -term * x * x / (2 * k * (2 * k + 1))
        total += term
    return total


def exponential(x: float) -> float:
    term = total = 1.0
    k = 1
    while term > 1e-12:
        term = term * x / k
        total += term
        k += 1
    return total


def root(x: float) -> float:
    r = x
    while r * r - x > 1e-9:
        r = (r + x / r) / 2
    return r


def evaluate(which: int, x: float) -> float:
    if which == 0:
        return x * sine(x)
    if which == 1:
        return 1 / exponential(x * x / 2)
    return root(1 + 4 * x**2)


def integrate(which: int, a: float, b: float) -> float:
    h = (b - a) / STRIPS
    total = evaluate(which, a) + evaluate(which, b)
    for i in range(1, STRIPS):
        if i % 2 == 1:
            total += 4 * evaluate(which, a + i * h)
        else:
            total += 2 * evaluate(which, a + i * h)
    return total * h / 3


def main() -> None:
    for which, name in enumerate(["x sen x", "campana", "arco de parábola"]):
        for quarters in range(1, 13):
            area = integrate(which, 0.0, quarters / 4)
            print(f"{name} hasta {quarters}/4: {round(area * 1000000)} millonésimas")


main()
