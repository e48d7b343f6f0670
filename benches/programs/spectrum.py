SAMPLES = 1000
RECORDINGS = 40
PI = 3.141592653589793
seed = 71
sines: list[float] = []
cosines: list[float] = []


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def sine(x: float) -> float:
    term = total = x
    for k in range(2, 50, 2):
        term *= -x * x / (k * (k + 1))
        total += term
    return total


def record(tone: int, volume: float) -> list[float]:
    return [volume * sines[tone * t % SAMPLES] + random_below(201) - 100 for t in range(SAMPLES)]


def powers(signal: list[float]) -> list[float]:
    n = len(signal)
    result = []
    for k in range(n // 2):
        real = imaginary = 0.0
        for t in range(n):
            angle = k * t % n
            real += signal[t] * cosines[angle]
            imaginary -= signal[t] * sines[angle]
        result.append((real * real + imaginary * imaginary) / (n * n))
    return result


def main() -> None:
    for i in range(SAMPLES):
        x = 2 * PI * i / SAMPLES
        sines.append(sine(x))
        cosines.append(sine(PI / 2 - x))

    for r in range(1, RECORDINGS + 1):
        tone = 1 + random_below(SAMPLES // 2 - 1)
        spectrum = powers(record(tone, 5 + r))
        peak = 0
        for k in range(1, len(spectrum)):
            if spectrum[k] > spectrum[peak]:
                peak = k
        print(f"Grabación {r}: sonaba el tono {tone} y se oye el {peak}, con potencia {int(spectrum[peak])}")


main()
