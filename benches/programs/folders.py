"""A disk with folders inside folders: saves files, deletes whole folders and measures the space used by recursion."""
DAYS = 365
OPERATIONS = 1000


class Folder:
    def __init__(self, name: int) -> None:
        self.name = name
        self.used = 0
        self.first_child: Folder | None = None
        self.sibling: Folder | None = None

    def enter(self, name: int) -> "Folder":
        child = self.first_child
        while child is not None and child.name != name:
            child = child.sibling
        if child is None:
            child = Folder(name)
            child.sibling = self.first_child
            self.first_child = child
        return child

    def empty(self) -> None:
        self.first_child = None
        self.used = 0

    def size(self) -> int:
        total, child = self.used, self.first_child
        while child is not None:
            total += child.size()
            child = child.sibling
        return total

    def count(self) -> int:
        total, child = 1, self.first_child
        while child is not None:
            total += child.count()
            child = child.sibling
        return total


seed = 1969


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def main() -> None:
    root = Folder(0)
    for day in range(1, DAYS + 1):
        for _ in range(OPERATIONS):
            folder = root
            for _ in range(2 + random_below(6)):
                folder = folder.enter(random_below(6))
            if random_below(40) == 0:
                folder.empty()
            else:
                folder.used += 1 + random_below(500)
        print(f"Día {day}: {root.size()} kB en {root.count()} carpetas")


main()
