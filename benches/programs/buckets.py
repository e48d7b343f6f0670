"""Sorts weights into buckets, each a sorted linked list, and gives each batch's quartiles."""
from __future__ import annotations

BATCHES = 50
PIECES = 12000
KILOS = 1000
seed = 8


class Node:
    def __init__(self, weight: float, following: Node | None) -> None:
        self.weight = weight
        self.next = following


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12347) % 1000033
    return seed % n


def insert(head: Node | None, weight: float) -> Node | None:
    previous = None
    current = head
    while current is not None and current.weight < weight:
        previous = current
        current = current.next
    node = Node(weight, current)
    if previous is None:
        return node
    previous.next = node
    return head


def main() -> None:
    buckets: list[Node | None] = [None] * KILOS
    ordered = [0.0] * PIECES
    for batch in range(1, BATCHES + 1):
        for _ in range(PIECES):
            eighths = roll(KILOS * 8)
            buckets[eighths // 8] = insert(buckets[eighths // 8], eighths / 8.0 + 0.0625)
        count = 0
        for k in range(KILOS):
            while (taken := buckets[k]) is not None:
                ordered[count] = taken.weight
                count += 1
                buckets[k] = taken.next
        print(f"Lote {batch}:", *(ordered[k * PIECES // 4] for k in range(1, 4)))


main()
