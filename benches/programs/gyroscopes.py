"""Tracks a freely spinning satellite's attitude with quaternions and counts the times that it flips over."""
from __future__ import annotations

from math import sqrt

TRIALS = 10
STEPS = 280000
DT = 0.001


class Quaternion:
    def __init__(self, r: float, i: float, j: float, k: float) -> None:
        self.r = r
        self.i = i
        self.j = j
        self.k = k

    def times(self, q: Quaternion) -> Quaternion:
        return Quaternion(
            self.r * q.r - self.i * q.i - self.j * q.j - self.k * q.k,
            self.r * q.i + self.i * q.r + self.j * q.k - self.k * q.j,
            self.r * q.j - self.i * q.k + self.j * q.r + self.k * q.i,
            self.r * q.k + self.i * q.j - self.j * q.i + self.k * q.r)

    def unit(self) -> Quaternion:
        norm = sqrt(self.r * self.r + self.i * self.i + self.j * self.j + self.k * self.k)
        return Quaternion(self.r / norm, self.i / norm, self.j / norm, self.k / norm)


class Satellite:
    def __init__(self, spin: float) -> None:
        self.attitude = Quaternion(1.0, 0.0, 0.0, 0.0)
        self.wx = 0.01
        self.wy = spin
        self.wz = 0.0

    def advance(self) -> None:
        self.wx -= 0.5 * self.wy * self.wz * DT
        self.wy += 0.75 * self.wz * self.wx * DT
        self.wz -= 0.4 * self.wx * self.wy * DT
        turn = Quaternion(1.0, self.wx * DT / 2, self.wy * DT / 2, self.wz * DT / 2)
        self.attitude = self.attitude.times(turn).unit()

    def antenna_height(self) -> float:
        q = self.attitude
        return 1 - 2 * (q.i * q.i + q.k * q.k)


def main() -> None:
    for spin in range(1, TRIALS + 1):
        satellite = Satellite(spin)
        upright = True
        flips = steps_upright = 0
        for _ in range(STEPS):
            satellite.advance()
            now = satellite.antenna_height() > 0
            if now != upright:
                flips += 1
            if now:
                steps_upright += 1
            upright = now
        print(f"A {spin} rad/s: {flips} vuelcos, {steps_upright} pasos con la antena arriba")


main()
