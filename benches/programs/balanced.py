# Counts repeated codes in an AVL tree whose nodes are linked by their place in a list.
CODES = 300000
EMPTY = 0


class Node:
    def __init__(self, code: int, times: int, height: int) -> None:
        self.code, self.times, self.height = code, times, height
        self.left = self.right = EMPTY


nodes = [Node(0, 0, 0)]
seed = 905


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1999 + 17) % 1000003
    return seed % n


def lean(n: int) -> int:
    return nodes[nodes[n].left].height - nodes[nodes[n].right].height


def measure(n: int) -> None:
    nodes[n].height = max(nodes[nodes[n].left].height, nodes[nodes[n].right].height) + 1


def rotate_right(n: int) -> int:
    child = nodes[n].left
    nodes[n].left, nodes[child].right = nodes[child].right, n
    measure(n)
    measure(child)
    return child


def rotate_left(n: int) -> int:
    child = nodes[n].right
    nodes[n].right, nodes[child].left = nodes[child].left, n
    measure(n)
    measure(child)
    return child


def insert(n: int, code: int) -> int:
    if n == EMPTY:
        nodes.append(Node(code, 1, 1))
        return len(nodes) - 1
    node = nodes[n]
    if code < node.code:
        node.left = insert(node.left, code)
    elif code > node.code:
        node.right = insert(node.right, code)
    else:
        node.times += 1
    measure(n)
    if lean(n) > 1:
        if lean(node.left) < 0:
            node.left = rotate_left(node.left)
        return rotate_right(n)
    if lean(n) < -1:
        if lean(node.right) > 0:
            node.right = rotate_right(node.right)
        return rotate_left(n)
    return n


def cost(n: int, level: int) -> int:
    if n == EMPTY:
        return 0
    return level * nodes[n].times + cost(nodes[n].left, level + 1) + cost(nodes[n].right, level + 1)


def main() -> None:
    root = EMPTY
    for i in range(1, CODES + 1):
        root = insert(root, random_below(40000))
        if i % 50000 == 0:
            print(f"{len(nodes) - 1} nodos, altura {nodes[root].height}, costo {cost(root, 1)}")


main()
