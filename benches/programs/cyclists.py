"""Rides a hilly time trial by tenths of a second: each cyclist pushes harder on the climbs while some reserve is left."""
CYCLISTS = 240
STRETCHES = 60
METRES = 500
STEP = 0.1
seed = 1903


class Cyclist:
    def __init__(self, mass: float, threshold: float, drag: float) -> None:
        self.mass = mass
        self.threshold = threshold
        self.drag = drag
        self.reserve = 20000.0
        self.speed = 3.0
        self.position = 0.0
        self.tenths = 0

    def power(self, slope: float) -> float:
        if slope > 0.02 and self.reserve > 0:
            return 1.2 * self.threshold
        if slope < -0.02:
            return 0.7 * self.threshold
        return self.threshold

    def pedal(self, slope: float) -> None:
        watts = self.power(slope)
        air = self.drag * self.speed * self.speed
        ground = self.mass * 9.8 * (slope + 0.004)
        self.speed += (watts / self.speed - air - ground) / self.mass * STEP
        self.position += self.speed * STEP
        self.reserve -= (watts - self.threshold) * STEP
        self.tenths += 1


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def main() -> None:
    slopes = [(random_below(13) - 6) / 100 for _ in range(STRETCHES)]
    leader: Cyclist | None = None
    for number in range(1, CYCLISTS + 1):
        cyclist = Cyclist(65 + random_below(25), 300 + random_below(120), (130 + random_below(50)) / 1000)
        for i, slope in enumerate(slopes):
            while cyclist.position < (i + 1) * METRES:
                cyclist.pedal(slope)
        if leader is None or cyclist.tenths < leader.tenths:
            leader = cyclist
        print(f"Dorsal {number}: {cyclist.tenths} décimas, a {cyclist.tenths - leader.tenths} del líder")


main()
