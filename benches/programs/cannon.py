# Simulates cannon shots with air drag and finds the best angle for each speed.
from dataclasses import dataclass
from math import pi, sqrt

GRAVITY = 9.81
DRAG = 0.0008
STEP = 0.004


@dataclass
class Vector:
    x: float
    y: float


def sine(angle: float) -> float:
    term = total = angle
    for k in range(1, 11):
        term = -term * angle * angle / (2 * k * (2 * k + 1))
        total += term
    return total


def advance(v: Vector, change: Vector, time: float) -> Vector:
    return Vector(v.x + change.x * time, v.y + change.y * time)


def acceleration(velocity: Vector) -> Vector:
    speed = sqrt(velocity.x * velocity.x + velocity.y * velocity.y)
    return Vector(-DRAG * speed * velocity.x, -GRAVITY - DRAG * speed * velocity.y)


def reach(speed: int, degrees: int) -> float:
    angle = degrees * pi / 180
    place = Vector(0.0, 1.5)
    velocity = Vector(speed * sine(pi / 2 - angle), speed * sine(angle))
    while place.y > 0:
        velocity = advance(velocity, acceleration(velocity), STEP)
        place = advance(place, velocity, STEP)
    return place.x


def main() -> None:
    for speed in range(50, 251, 20):
        best, longest = 0, 0.0
        for degrees in range(5, 86):
            metres = reach(speed, degrees)
            if metres > longest:
                best, longest = degrees, metres
        print(f"A {speed} m/s: {int(longest + 0.5)} m con {best} grados")


main()
