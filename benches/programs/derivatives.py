"""Makes up formulas as trees of sums and products, differentiates them three times by the textbook rules and evaluates the result."""
from __future__ import annotations

BATCHES = 10
FORMULAS = 800
DEPTH = 5
seed = 1684


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Formula:
    def __init__(self, sign: str, value: int, left: Formula | None, right: Formula | None) -> None:
        self.sign = sign
        self.value = value
        self.left = left
        self.right = right

    def equals(self, n: int) -> bool:
        return self.sign == "n" and self.value == n

    def evaluate(self, x: int) -> int:
        if self.left is None or self.right is None:
            return self.value if self.sign == "n" else x
        if self.sign == "+":
            return self.left.evaluate(x) + self.right.evaluate(x)
        return self.left.evaluate(x) * self.right.evaluate(x)

    def derive(self) -> Formula:
        if self.left is None or self.right is None:
            return constant(0 if self.sign == "n" else 1)
        if self.sign == "+":
            return add(self.left.derive(), self.right.derive())
        return add(multiply(self.left.derive(), self.right), multiply(self.left, self.right.derive()))

    def count(self) -> int:
        if self.left is None or self.right is None:
            return 1
        return 1 + self.left.count() + self.right.count()


def constant(n: int) -> Formula:
    return Formula("n", n, None, None)


def add(a: Formula, b: Formula) -> Formula:
    if a.equals(0):
        return b
    if b.equals(0):
        return a
    return Formula("+", 0, a, b)


def multiply(a: Formula, b: Formula) -> Formula:
    if a.equals(0) or b.equals(1):
        return a
    if b.equals(0) or a.equals(1):
        return b
    return Formula("*", 0, a, b)


def invent(depth: int) -> Formula:
    if depth == 0:
        return Formula("x", 0, None, None) if roll(2) == 0 else constant(1 + roll(3))
    a = invent(depth - 1)
    b = invent(depth - 1)
    return add(a, b) if roll(2) == 0 else multiply(a, b)


def main() -> None:
    for batch in range(1, BATCHES + 1):
        nodes = total = zeros = 0
        for _ in range(FORMULAS):
            third = invent(DEPTH).derive().derive().derive()
            nodes += third.count()
            total += third.evaluate(1)
            if third.equals(0):
                zeros += 1
        print(f"Tanda {batch}: {nodes} nodos, {zeros} derivadas nulas, suma en x = 1: {total}")


main()
