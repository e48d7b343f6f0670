class Node:
    __slots__ = ("children",)

    def __init__(self, height: int) -> None:
        self.children = (Node(height - 1), Node(height - 1)) if height > 0 else None

    def count(self) -> int:
        return 1 + self.children[0].count() + self.children[1].count() if self.children else 1


print(sum(Node(16).count() for _ in range(40)))
