# Integrates the Lorenz equations by Runge-Kutta and counts the times that the path changes wing.
from dataclasses import dataclass

STEPS = 160000
DT = 0.002
SIGMA = 10.0
BETA = 8.0 / 3.0


@dataclass
class Point:
    x: float
    y: float
    z: float


def velocity(p: Point, rho: float) -> Point:
    return Point(SIGMA * (p.y - p.x), p.x * (rho - p.z) - p.y, p.x * p.y - BETA * p.z)


def move(p: Point, v: Point, time: float) -> Point:
    return Point(p.x + v.x * time, p.y + v.y * time, p.z + v.z * time)


def advance(p: Point, rho: float) -> Point:
    k1 = velocity(p, rho)
    k2 = velocity(move(p, k1, DT / 2), rho)
    k3 = velocity(move(p, k2, DT / 2), rho)
    k4 = velocity(move(p, k3, DT), rho)
    total = move(move(move(k1, k2, 2.0), k3, 2.0), k4, 1.0)
    return move(p, total, DT / 6)


def main() -> None:
    for rho in range(20, 40):
        p = Point(1.0, 1.0, 1.0)
        changes = 0
        heights = top = 0.0
        for _ in range(STEPS):
            following = advance(p, float(rho))
            if following.x * p.x < 0:
                changes += 1
            p = following
            heights += p.z
            if p.z > top:
                top = p.z
        print(f"rho {rho}: {changes} cambios de ala, altura media {int(heights / STEPS * 1000 + 0.5)}"
              f" y máxima {int(top * 1000 + 0.5)} milésimas")


main()
