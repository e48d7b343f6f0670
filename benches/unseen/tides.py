"""Predicts a port's tide by adding its waves, and gives each month's highest and lowest water."""
from dataclasses import dataclass

PI = 3.141592653589793
MONTHS = 60
READINGS = 7200  # one every six minutes


@dataclass
class Wave:
    amplitude: float
    period: float
    phase: float


def cosine(turns: float) -> float:
    """The cosine of an angle given in turns, by its series."""
    x = 2 * PI * (turns - int(turns + 0.5))
    term = total = 1.0
    for k in range(2, 17, 2):
        term = -term * x * x / (k * (k - 1))
        total += term
    return total


def height(waves: list[Wave], hour: float) -> float:
    metres = 2.9
    for wave in waves:
        metres += wave.amplitude * cosine(hour / wave.period + wave.phase)
    return metres


def main() -> None:
    waves = [Wave(1.32, 12.4206, 0.26), Wave(0.46, 12.0, 0.35), Wave(0.28, 12.6583, 0.21),
             Wave(0.13, 11.9672, 0.34), Wave(0.07, 23.9345, 0.19), Wave(0.06, 25.8193, 0.9)]
    for month in range(MONTHS):
        high, low, previous = 0.0, 10.0, 0.0
        rising = False
        high_waters = 0
        for i in range(READINGS):
            level = height(waves, (month * READINGS + i) / 10)
            if rising and level < previous:
                high_waters += 1
            if level > high:
                high = level
            if level < low:
                low = level
            rising = i > 0 and level > previous
            previous = level
        print(f"Mes {month + 1} con {high_waters} pleamares: entre {int(low * 1000)} y {int(high * 1000)} mm")


main()
