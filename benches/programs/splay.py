"""Keeps parts in a splay tree, which lifts each one asked for to the root, and measures how much repeated orders help."""
from __future__ import annotations

PARTS = 5000
ORDERS = 70000
seed = 1985


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Node:
    def __init__(self, key: int, parent: Node | None) -> None:
        self.key = key
        self.parent = parent
        self.left: Node | None = None
        self.right: Node | None = None


class Tree:
    def __init__(self) -> None:
        self.root: Node | None = None
        self.parts = 0
        self.rotations = 0

    def rotate(self, node: Node) -> None:
        """Puts a node in the place of its parent."""
        parent = node.parent
        assert parent is not None
        grandparent = parent.parent
        if parent.left is node:
            handed = parent.left = node.right
            node.right = parent
        else:
            handed = parent.right = node.left
            node.left = parent
        if handed is not None:
            handed.parent = parent
        parent.parent = node
        node.parent = grandparent
        if grandparent is None:
            self.root = node
        elif grandparent.left is parent:
            grandparent.left = node
        else:
            grandparent.right = node
        self.rotations += 1

    def lift(self, node: Node) -> None:
        while node.parent is not None:
            parent = node.parent
            grandparent = parent.parent
            if grandparent is not None:
                self.rotate(parent if (grandparent.left is parent) == (parent.left is node) else node)
            self.rotate(node)

    def order(self, key: int) -> None:
        parent: Node | None = None
        node = self.root
        while node is not None and node.key != key:
            parent = node
            node = node.left if key < node.key else node.right
        if node is None:
            node = Node(key, parent)
            self.parts += 1
            if parent is None:
                self.root = node
            elif key < parent.key:
                parent.left = node
            else:
                parent.right = node
        self.lift(node)


def height(node: Node | None) -> int:
    return 0 if node is None else max(height(node.left), height(node.right)) + 1


def main() -> None:
    for usual in range(0, 100, 15):
        tree = Tree()
        for _ in range(ORDERS):
            if random_below(100) < usual:
                tree.order(random_below(20) * 241)
            else:
                tree.order(random_below(PARTS))
        print(f"Con {usual} % de habituales: {tree.parts} piezas, {tree.rotations} giros, altura {height(tree.root)}")


main()
