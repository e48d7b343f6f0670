from __future__ import annotations

PRIME = 10007
ROUNDS = 100
seed = 3


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Term:
    def __init__(self, coefficient: int, degree: int, following: Term | None) -> None:
        self.coefficient = coefficient
        self.degree = degree
        self.next = following


class Polynomial:
    def __init__(self) -> None:
        self.head = Term(0, 0, None)

    def add(self, coefficient: int, degree: int) -> None:
        before = self.head
        while before.next is not None and before.next.degree > degree:
            before = before.next
        t = before.next
        if t is not None and t.degree == degree:
            t.coefficient = (t.coefficient + coefficient) % PRIME
            if t.coefficient == 0:
                before.next = t.next
        else:
            before.next = Term(coefficient, degree, t)

    def times(self, other: Polynomial) -> Polynomial:
        product = Polynomial()
        a = self.head.next
        while a is not None:
            b = other.head.next
            while b is not None:
                product.add(a.coefficient * b.coefficient % PRIME, a.degree + b.degree)
                b = b.next
            a = a.next
        return product

    def summary(self) -> str:
        terms = at_one = 0
        t = self.head.next
        while t is not None:
            terms += 1
            at_one = (at_one + t.coefficient) % PRIME
            t = t.next
        return f"{terms} términos, p(1) = {at_one}"


def invent() -> Polynomial:
    p = Polynomial()
    for _ in range(8):
        p.add(1 + random_below(99), random_below(40))
    return p


def main() -> None:
    for number in range(1, ROUNDS + 1):
        p = invent()
        for _ in range(7):
            p = p.times(invent())
        print(f"Ronda {number}:", p.summary())


main()
