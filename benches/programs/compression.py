MESSAGES = 600
LENGTH = 2000
LETTERS = " eaosrnidlctumpbgvyq"
seed = 37
codes = [""] * len(LETTERS)


class Node:
    def __init__(self, letter: str, weight: int, zero: "Node | None", one: "Node | None") -> None:
        self.letter = letter
        self.weight = weight
        self.zero = zero
        self.one = one


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def position(letter: str) -> int:
    i = 0
    while LETTERS[i] != letter:
        i += 1
    return i


def build(message: str) -> Node:
    nodes = [Node(letter, 0, None, None) for letter in LETTERS]
    for letter in message:
        nodes[position(letter)].weight += 1
    while len(nodes) > 1:
        for sweep in (1, 2):
            for i in range(len(nodes) - sweep):
                if nodes[i].weight < nodes[i + 1].weight:
                    nodes[i], nodes[i + 1] = nodes[i + 1], nodes[i]
        a = nodes.pop()
        b = nodes.pop()
        nodes.append(Node("", a.weight + b.weight, a, b))
    return nodes[0]


def assign(node: Node, path: str) -> None:
    if node.zero is None:
        codes[position(node.letter)] = path
    else:
        assign(node.zero, path + "0")
        assign(node.one, path + "1")


def recover(root: Node, bits: str) -> str:
    message, node = "", root
    for bit in bits:
        node = node.zero if bit == "0" else node.one
        if node.zero is None:
            message += node.letter
            node = root
    return message


def main() -> None:
    total = correct = 0
    for _ in range(MESSAGES):
        message = ""
        for _ in range(LENGTH):
            message += LETTERS[random_below(1 + random_below(len(LETTERS)))]
        root = build(message)
        assign(root, "")
        bits = ""
        for letter in message:
            bits += codes[position(letter)]
        total += len(bits)
        if recover(root, bits) == message:
            correct += 1
    print(f"{total} bits, {correct} mensajes recuperados; la q acabó siendo", codes[position("q")])


main()
