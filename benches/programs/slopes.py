EXERCISES = 160
PRIME = 10007


class Node:
    def __init__(self, kind: str, value: int, left: "Node | None", right: "Node | None") -> None:
        self.kind = kind
        self.value = value
        self.left = left
        self.right = right


seed = 404


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1777 + 11) % 999979
    return seed % n


def invent(height: int) -> Node:
    die = random_below(10)
    if height == 0:
        return Node("x", 0, None, None) if die < 6 else Node("n", die - 4, None, None)
    return Node("+" if die < 5 else "*", 0, invent(height - 1), invent(height - 1))


def copy(f: Node | None) -> Node | None:
    if f is None:
        return None
    return Node(f.kind, f.value, copy(f.left), copy(f.right))


def derive(f: Node) -> Node:
    u, v = f.left, f.right
    if u is None or v is None:
        return Node("n", 1 if f.kind == "x" else 0, None, None)
    if f.kind == "+":
        return Node("+", 0, derive(u), derive(v))
    return Node("+", 0, Node("*", 0, derive(u), copy(v)), Node("*", 0, copy(u), derive(v)))


def evaluate(f: Node, x: int) -> int:
    if f.left is None or f.right is None:
        return x if f.kind == "x" else f.value
    one, other = evaluate(f.left, x), evaluate(f.right, x)
    return (one + other) % PRIME if f.kind == "+" else one * other % PRIME


def main() -> None:
    for exercise in range(1, EXERCISES + 1):
        f = invent(6)
        line = f"Derivadas en x = {exercise}:"
        for _ in range(3):
            f = derive(f)
            line += f" {evaluate(f, exercise)}"
        print(line)


main()
