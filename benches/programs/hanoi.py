DISCS = 18
moves = 0


class Tower:
    def __init__(self, name: str) -> None:
        self.name = name
        self.discs: list[int] = []


def move(source: Tower, target: Tower) -> None:
    global moves
    disc = source.discs.pop()
    target.discs.append(disc)
    moves += 1
    print(f"{moves}. Mover el disco {disc} de {source.name} a {target.name}")


def hanoi(n: int, source: Tower, target: Tower, spare: Tower) -> None:
    if n == 0:
        return
    hanoi(n - 1, source, spare, target)
    move(source, target)
    hanoi(n - 1, spare, target, source)


def main() -> None:
    a, b, c = Tower("izquierda"), Tower("centro"), Tower("derecha")
    for disc in range(DISCS, 0, -1):
        a.discs.append(disc)
    hanoi(DISCS, a, c, b)
    print(f"Hay {len(c.discs)} discos en {c.name}")


main()
