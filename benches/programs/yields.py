"""Finds by bisection the internal rate of return of many projects and counts those that beat the bank."""
PORTFOLIOS = 10
PROJECTS = 4000
BANK = 0.06

seed = 1936


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def present_value(flows: list[float], rate: float) -> float:
    value, factor = 0.0, 1.0
    for flow in flows:
        value += flow / factor
        factor *= 1 + rate
    return value


def internal_rate(flows: list[float]) -> float:
    low, high = -0.5, 1.0
    while high - low > 1e-9:
        middle = (low + high) / 2
        if present_value(flows, middle) > 0:
            low = middle
        else:
            high = middle
    return (low + high) / 2


def basis_points(rate: float) -> int:
    return int(rate * 10000)


def main() -> None:
    for portfolio in range(1, PORTFOLIOS + 1):
        profitable, total, best = 0, 0.0, -1.0
        for _ in range(PROJECTS):
            flows = [-5000.0 - random_below(10000)]
            for _ in range(10 + random_below(31)):
                flows.append(200.0 + random_below(1500))
            rate = internal_rate(flows)
            total += rate
            if rate > BANK:
                profitable += 1
            if rate > best:
                best = rate
        print(f"Cartera {portfolio}: {profitable} rentables; tasa media {basis_points(total / PROJECTS)}",
              f"y máxima {basis_points(best)}")


main()
