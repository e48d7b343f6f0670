# Adds and removes club members in an AVL tree and counts the rotations that keep it balanced.
ROUNDS = 10
CHANGES = 36000
CARDS = 20000
seed = 1962


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Node:
    def __init__(self, key: int) -> None:
        self.key = key
        self.height = 1
        self.left: Node | None = None
        self.right: Node | None = None


def height(n: Node | None) -> int:
    return 0 if n is None else n.height


def measure(n: Node) -> None:
    a, b = height(n.left), height(n.right)
    n.height = (a if a > b else b) + 1


class Tree:
    def __init__(self) -> None:
        self.root: Node | None = None
        self.members = 0
        self.turns = 0

    def turn_right(self, n: Node) -> Node:
        up = n.left
        n.left = up.right
        up.right = n
        measure(n)
        measure(up)
        self.turns += 1
        return up

    def turn_left(self, n: Node) -> Node:
        up = n.right
        n.right = up.left
        up.left = n
        measure(n)
        measure(up)
        self.turns += 1
        return up

    def balance(self, n: Node) -> Node:
        measure(n)
        lean = height(n.left) - height(n.right)
        if lean > 1:
            if height(n.left.left) < height(n.left.right):
                n.left = self.turn_left(n.left)
            return self.turn_right(n)
        if lean < -1:
            if height(n.right.right) < height(n.right.left):
                n.right = self.turn_right(n.right)
            return self.turn_left(n)
        return n

    def put(self, n: Node | None, key: int) -> Node:
        if n is None:
            self.members += 1
            return Node(key)
        if key < n.key:
            n.left = self.put(n.left, key)
        elif key > n.key:
            n.right = self.put(n.right, key)
        return self.balance(n)

    def drop(self, n: Node | None, key: int) -> Node | None:
        if n is None:
            return None
        if key < n.key:
            n.left = self.drop(n.left, key)
        elif key > n.key:
            n.right = self.drop(n.right, key)
        elif n.left is None or n.right is None:
            self.members -= 1
            return n.right if n.left is None else n.left
        else:
            following = n.right
            while following.left is not None:
                following = following.left
            n.key = following.key
            n.right = self.drop(n.right, n.key)
        return self.balance(n)


def main() -> None:
    club = Tree()
    for number in range(1, ROUNDS + 1):
        for _ in range(CHANGES):
            if random_below(10) < 6:
                club.root = club.put(club.root, random_below(CARDS))
            else:
                club.root = club.drop(club.root, random_below(CARDS))
        print(f"Ronda {number}: {club.members} socios, {height(club.root)} niveles, {club.turns} rotaciones")


main()
