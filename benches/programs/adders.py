"""Wires an adder from linked NAND gates, propagates each change of the inputs and counts the times that the gates switch."""
from __future__ import annotations

BITS = 16
SUMS = 80000
switches = 0
seed = 1937


class Gate:
    a: Gate
    b: Gate

    def __init__(self) -> None:
        self.value = False
        self.outputs: list[Gate] = []

    def set(self, value: bool) -> None:
        global switches
        if value == self.value:
            return
        self.value = value
        switches += 1
        for gate in self.outputs:
            gate.evaluate()

    def evaluate(self) -> None:
        self.set(not (self.a.value and self.b.value))


def nand(a: Gate, b: Gate) -> Gate:
    gate = Gate()
    gate.a = a
    gate.b = b
    a.outputs.append(gate)
    b.outputs.append(gate)
    gate.evaluate()
    return gate


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def load(wires: list[Gate], n: int) -> None:
    for wire in wires:
        wire.set(n % 2 == 1)
        n //= 2


def reading(wires: list[Gate]) -> int:
    n = 0
    for wire in reversed(wires):
        n = 2 * n + wire.value
    return n


def main() -> None:
    first: list[Gate] = []
    second: list[Gate] = []
    result: list[Gate] = []
    carry = Gate()
    for _ in range(BITS):
        a, b = Gate(), Gate()
        not_both = nand(a, b)
        different = nand(nand(a, not_both), nand(b, not_both))
        not_passed = nand(different, carry)
        result.append(nand(nand(different, not_passed), nand(carry, not_passed)))
        carry = nand(not_both, not_passed)
        first.append(a)
        second.append(b)
    result.append(carry)

    correct = 0
    for n in range(1, SUMS + 1):
        p = random_below(2 ** BITS)
        q = random_below(2 ** BITS)
        load(first, p)
        load(second, q)
        total = reading(result)
        if total == p + q:
            correct += 1
        if n % 4000 == 0:
            print(f"{p} + {q} = {total}; van {correct} correctas y {switches} conmutaciones")


main()
