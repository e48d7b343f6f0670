"""Follows the electric field lines of some charged wires step by step and counts how many end at each."""
from dataclasses import dataclass
from math import sqrt

LINES = 5000
STEP = 0.01


@dataclass
class Wire:
    x: float
    y: float
    charge: float


WIRES = [
    Wire(-3.0, 1.0, 1.0), Wire(2.0, 2.5, -2.0), Wire(0.5, -1.0, 1.5),
    Wire(-1.5, -3.0, -1.0), Wire(3.5, -2.0, -1.5), Wire(-2.0, 3.5, -0.5),
]
steps = 0


def field(x: float, y: float) -> tuple[float, float]:
    total_x = total_y = 0.0
    for wire in WIRES:
        dx, dy = x - wire.x, y - wire.y
        force = wire.charge / (dx * dx + dy * dy)
        total_x += force * dx
        total_y += force * dy
    return total_x, total_y


def touched_wire(x: float, y: float) -> int:
    for i, wire in enumerate(WIRES):
        dx, dy = x - wire.x, y - wire.y
        if wire.charge < 0.0 and dx * dx + dy * dy < 0.01:
            return i
    return -1


def follow(x: float, y: float) -> int:
    global steps
    for _ in range(5000):
        wire = touched_wire(x, y)
        if wire >= 0:
            return wire
        ex, ey = field(x, y)
        length = sqrt(ex * ex + ey * ey)
        x += STEP * ex / length
        y += STEP * ey / length
        steps += 1
    return len(WIRES)


def main() -> None:
    arrivals = [0] * (len(WIRES) + 1)
    for line in range(LINES):
        arrivals[follow(-6.0 + 12.0 * line / LINES, 0.25)] += 1
    for i in range(len(WIRES)):
        print(f"Hilo {i}: {arrivals[i]} líneas")
    print(f"Perdidas: {arrivals[-1]}")
    print(f"Pasos: {steps}")


main()
