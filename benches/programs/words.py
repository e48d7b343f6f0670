SYLLABLES = ["ca", "sa", "me", "lo", "ti", "pu", "ra", "ne", "sol", "mar", "do", "bri"]


class Node:
    __slots__ = ("left", "right", "times", "word")

    def __init__(self, word: str) -> None:
        self.word, self.times = word, 1
        self.left: Node | None = None
        self.right: Node | None = None


def insert(node: Node | None, word: str) -> Node:
    if node is None:
        return Node(word)
    if word == node.word:
        node.times += 1
    elif word < node.word:
        node.left = insert(node.left, word)
    else:
        node.right = insert(node.right, word)
    return node


def count(node: Node | None) -> int:
    return 0 if node is None else 1 + count(node.left) + count(node.right)


def most_used(node: Node | None, best: Node) -> Node:
    if node is None:
        return best
    best = most_used(node.left, best)
    if node.times > best.times:
        best = node
    return most_used(node.right, best)


seed = 8


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def main() -> None:
    pieces = []
    for _ in range(350000):
        for _ in range(1 + random_below(4)):
            pieces.append(SYLLABLES[random_below(len(SYLLABLES))])
        pieces.append(". " if random_below(10) == 0 else " ")
    book = "".join(pieces)

    root, word = None, ""
    for c in book:
        if "a" <= c <= "z":
            word += c
        elif word:
            root = insert(root, word)
            word = ""
    assert root
    winner = most_used(root, root)
    print(count(root), winner.word, winner.times)


main()
