"""Builds mobiles of rods and hanging figures, ties each thread at the point of balance and counts the figures that end up far out."""
from __future__ import annotations

from dataclasses import dataclass

MOBILES = 200
FIGURES = 5000
seed = 1931


@dataclass
class Piece:
    weight: int = 0
    length: int = 0
    thread: float = 0.0
    left: Piece | None = None
    right: Piece | None = None


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def build(figures: int) -> Piece:
    p = Piece()
    if figures == 1:
        p.weight = 5 + random_below(40)
    else:
        on_one_side = 1 + random_below(figures - 1)
        p.length = 10 + random_below(30)
        p.left = build(on_one_side)
        p.right = build(figures - on_one_side)
    return p


def balance(p: Piece) -> int:
    """Returns the weight of all that hangs from the piece."""
    if p.left and p.right:
        left = balance(p.left)
        right = balance(p.right)
        p.weight = left + right
        p.thread = p.length * right / (left + right)
    return p.weight


def far_out(p: Piece, x: float) -> int:
    if p.left and p.right:
        tip = x - p.thread
        return far_out(p.left, tip) + far_out(p.right, tip + p.length)
    return 1 if x < -50 or x > 50 else 0


def main() -> None:
    for n in range(1, MOBILES + 1):
        mobile = build(FIGURES)
        weight = balance(mobile)
        print(f"Móvil {n}: pesa {weight} gramos y tiene {far_out(mobile, 0.0)} figuras a más de medio metro del gancho")


main()
