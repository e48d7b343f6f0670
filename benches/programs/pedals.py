"""Sends a note through chains of pedals of different kinds (echo, overdrive and filter) and measures the energy left."""
CHAINS = 340
SAMPLES = 22050
seed = 1966


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Echo:
    name = "eco"

    def __init__(self, delay: int) -> None:
        self.tape = [0.0] * delay
        self.head = 0

    def process(self, x: float) -> float:
        out = x + 0.4 * self.tape[self.head]
        self.tape[self.head] = out
        self.head = (self.head + 1) % len(self.tape)
        return out


class Overdrive:
    name = "saturador"

    def __init__(self, gain: float) -> None:
        self.gain = gain

    def process(self, x: float) -> float:
        loud = x * self.gain
        if loud > 1:
            return 1.0
        if loud < -1:
            return -1.0
        return loud


class Filter:
    name = "filtro"

    def __init__(self, opening: float) -> None:
        self.opening = opening
        self.level = 0.0

    def process(self, x: float) -> float:
        self.level += self.opening * (x - self.level)
        return self.level


def choose_pedal() -> Echo | Overdrive | Filter:
    kind = roll(3)
    if kind == 0:
        return Echo(500 + roll(2000))
    if kind == 1:
        return Overdrive(1.5 + roll(4))
    return Filter((5 + roll(40)) / 100)


def main() -> None:
    for _ in range(CHAINS):
        pedals = [choose_pedal() for _ in range(3 + roll(4))]
        label = "nota"
        for pedal in pedals:
            label += " > " + pedal.name
        period = 40 + roll(160)
        energy = 0.0
        for t in range(SAMPLES):
            signal = t % period / period - 0.5
            for pedal in pedals:
                signal = pedal.process(signal)
            energy += signal * signal
        print(label + ": energía", int(energy))


main()
