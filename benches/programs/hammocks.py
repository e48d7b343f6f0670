# Hangs a hammock of knots and springs, lets it fall step by step and notes how far it sags and stretches.
import math

ROWS = 8
COLUMNS = 24
STEPS = 28000
DT = 0.002


class Knot:
    def __init__(self, x: float, z: float, fixed: bool) -> None:
        self.x = x
        self.z = z
        self.up = self.vx = self.vz = self.vup = 0.0
        self.fixed = fixed

    def push(self, x: float, z: float, up: float) -> None:
        self.vx += x
        self.vz += z
        self.vup += up

    def advance(self) -> None:
        if self.fixed:
            return
        self.vx *= 0.9995
        self.vz *= 0.9995
        self.vup = self.vup * 0.9995 - 9.8 * DT
        self.x += self.vx * DT
        self.z += self.vz * DT
        self.up += self.vup * DT


class Spring:
    def __init__(self, a: Knot, b: Knot) -> None:
        self.a = a
        self.b = b
        self.length = 0.1

    def pull(self) -> None:
        dx = self.b.x - self.a.x
        dz = self.b.z - self.a.z
        dup = self.b.up - self.a.up
        self.length = math.sqrt(dx * dx + dz * dz + dup * dup)
        tug = 9000 * DT * (self.length - 0.1) / self.length
        self.a.push(tug * dx, tug * dz, tug * dup)
        self.b.push(-tug * dx, -tug * dz, -tug * dup)


def microns(metres: float) -> int:
    return int(metres * 1000000)


def main() -> None:
    knots: list[Knot] = []
    springs: list[Spring] = []
    for r in range(ROWS):
        for c in range(COLUMNS):
            tied = (c == 0 or c == COLUMNS - 1) and (r == 0 or r == ROWS - 1)
            knot = Knot(c / 10, r / 10, tied)
            if c > 0:
                springs.append(Spring(knots[-1], knot))
            if r > 0:
                springs.append(Spring(knots[-COLUMNS], knot))
            knots.append(knot)
    for step in range(1, STEPS + 1):
        for spring in springs:
            spring.pull()
        for knot in knots:
            knot.advance()
        if step % 250 == 0:
            bottom = min(knot.up for knot in knots)
            longest = max(spring.length for spring in springs)
            print(f"Paso {step}: se hunde {microns(-bottom)} micras y el muelle más largo mide {microns(longest)}")


main()
