"""Convolves pairs of signals by Karatsuba's method: three products of half the size in place of four."""
SAMPLES = 2048
PAIRS = 90
SHORT = 8
seed = 1960


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def add_halves(values: list[int]) -> list[int]:
    half = len(values) // 2
    return [values[i] + values[half + i] for i in range(half)]


def convolve(a: list[int], b: list[int]) -> list[int]:
    n = len(a)
    out = [0] * (2 * n)
    if n <= SHORT:
        for i, x in enumerate(a):
            for j, y in enumerate(b):
                out[i + j] += x * y
        return out
    half = n // 2
    low = convolve(a[:half], b[:half])
    high = convolve(a[half:], b[half:])
    mixed = convolve(add_halves(a), add_halves(b))
    for i in range(n):
        out[i] += low[i]
        out[half + i] += mixed[i] - low[i] - high[i]
        out[n + i] += high[i]
    return out


def record() -> list[int]:
    return [random_below(19) - 9 for _ in range(SAMPLES)]


def main() -> None:
    for pair in range(1, PAIRS + 1):
        out = convolve(record(), record())
        peak = out.index(max(out))
        print(f"Par {pair}: pico de {out[peak]} en la muestra {peak}, suma {sum(out)}")


main()
