"""Builds series and parallel resistor circuits, divides the voltage and counts the resistors that burn out."""
from __future__ import annotations

BATCHES = 20
CIRCUITS = 150
seed = 1827


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Part:
    def __init__(self, kind: str, ohms: float, first: Part | None, second: Part | None) -> None:
        self.kind = kind
        self.ohms = ohms
        self.first = first
        self.second = second

    def reduce(self) -> float:
        if self.kind != "resistor":
            a = self.first.reduce()
            b = self.second.reduce()
            self.ohms = a + b if self.kind == "series" else a * b / (a + b)
        return self.ohms

    def burnt(self, volts: float) -> int:
        if self.kind == "series":
            drop = volts * self.first.ohms / self.ohms
            return self.first.burnt(drop) + self.second.burnt(volts - drop)
        if self.kind == "parallel":
            return self.first.burnt(volts) + self.second.burnt(volts)
        return 1 if volts * volts / self.ohms > 0.25 else 0


def build(pieces: int) -> Part:
    if pieces == 1:
        return Part("resistor", 10.0 + roll(990), None, None)
    cut = 1 + roll(pieces - 1)
    first = build(cut)
    second = build(pieces - cut)
    return Part("series" if roll(2) == 0 else "parallel", 0.0, first, second)


def main() -> None:
    for batch in range(1, BATCHES + 1):
        total = 0.0
        lost = 0
        for _ in range(CIRCUITS):
            circuit = build(50 + roll(150))
            total += circuit.reduce()
            lost += circuit.burnt(48.0) + circuit.burnt(230.0)
        print(f"Lote {batch}: {int(total)} ohmios y {lost} quemadas")


main()
