from __future__ import annotations

import math

PLANETS = 24
STEPS = 60000
DT = 0.002


class Body:
    def __init__(self, mass: float, distance: float, speed: float) -> None:
        self.mass = mass
        self.x, self.y = distance, 0.0
        self.vx, self.vy = 0.0, speed

    def attract(self, other: Body) -> None:
        dx = other.x - self.x
        dy = other.y - self.y
        d2 = dx * dx + dy * dy
        impulse = DT / (d2 * math.sqrt(d2))
        self.vx += dx * other.mass * impulse
        self.vy += dy * other.mass * impulse
        other.vx -= dx * self.mass * impulse
        other.vy -= dy * self.mass * impulse

    def advance(self) -> None:
        self.x += self.vx * DT
        self.y += self.vy * DT


def main() -> None:
    bodies = [Body(1.0, 0.0, 0.0)]
    for i in range(1, PLANETS + 1):
        radius = 1 + i / 2
        bodies.append(Body(0.00001, radius, math.sqrt(1 / radius)))

    for _ in range(STEPS):
        for i, body in enumerate(bodies):
            for j in range(i + 1, len(bodies)):
                body.attract(bodies[j])
        for body in bodies:
            body.advance()

    for i in range(1, PLANETS + 1):
        print("Planeta", i, "en", int(bodies[i].x * 1000), int(bodies[i].y * 1000))


main()
