"""Fights hydras that are trees: when a head is cut off, a copy of the wounded branch sprouts from the neck below."""
from __future__ import annotations

HYDRAS = 22000
seed = 12


class Neck:
    def __init__(self, child: Neck | None, sibling: Neck | None) -> None:
        self.child = child
        self.sibling = sibling


def graft(parent: Neck, branch: Neck) -> None:
    branch.sibling = parent.child
    parent.child = branch


def breed(height: int) -> Neck:
    global seed
    neck = Neck(None, None)
    if height > 0:
        seed = (seed * 1861 + 7) % 1000003
        for _ in range(1 + seed % 2):
            graft(neck, breed(height - 1))
    return neck


def copy(branch: Neck | None) -> Neck | None:
    return None if branch is None else Neck(copy(branch.child), copy(branch.sibling))


def cut(base: Neck) -> bool:
    """Cuts off the first head above a neck, and says whether it grew from that very neck."""
    branch = base.child
    assert branch is not None
    if branch.child is None:
        base.child = branch.sibling
        return True
    if cut(branch):
        graft(base, Neck(copy(branch.child), None))
    return False


def main() -> None:
    for n in range(1, HYDRAS + 1):
        hydra = breed(3)
        blows = 0
        while hydra.child is not None:
            cut(hydra)
            blows += 1
        print(f"La hidra {n} cae tras {blows} golpes")


main()
