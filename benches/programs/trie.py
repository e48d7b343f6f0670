from __future__ import annotations

seed = 14


class Node:
    def __init__(self) -> None:
        self.ends = False
        self.children: list[Node | None] = [None] * 6


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1531 + 7) % 1000003
    return seed % n


def invent(letters: int) -> str:
    word = ""
    while len(word) < letters:
        word += "abcdef"[random_below(6)]
    return word


def insert(here: Node, word: str) -> None:
    for letter in word:
        k = ord(letter) - ord("a")
        child = here.children[k]
        if child is None:
            child = here.children[k] = Node()
        here = child
    here.ends = True


def words_below(here: Node | None) -> int:
    if here is None:
        return 0
    total = int(here.ends)
    for child in here.children:
        total += words_below(child)
    return total


def completions(here: Node | None, prefix: str) -> int:
    for letter in prefix:
        if here is None:
            break
        here = here.children[ord(letter) - ord("a")]
    return words_below(here)


def main() -> None:
    root = Node()
    for i in range(60000):
        insert(root, invent(4 + i % 6))
    print("Different words:", words_below(root))
    for letters in range(4, 9):
        total = sum(completions(root, invent(letters)) for _ in range(20000))
        print(f"Prefixes of {letters} letters: {total} completions")


main()
