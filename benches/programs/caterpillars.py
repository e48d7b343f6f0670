"""A caterpillar, a linked list of rings, chases leaves over a board and grows with each until it has no way out."""
TOURNAMENTS = 50
WAYS = [(1, 0), (0, 1), (-1, 0), (0, -1)]
seed = 1997


class Ring:
    def __init__(self, x: int, y: int, behind: "Ring | None") -> None:
        self.x = x
        self.y = y
        self.behind = behind


def roll(n: int) -> int:
    global seed
    seed = (seed * 2029 + 12347) % 1000003
    return seed // 7 % n


def is_free(part: Ring | None, x: int, y: int) -> bool:
    if x < 0 or x >= 20 or y < 0 or y >= 20:
        return False
    while part is not None:
        if part.x == x and part.y == y:
            return False
        part = part.behind
    return True


def drop_tail(part: Ring) -> None:
    while part.behind.behind is not None:
        part = part.behind
    part.behind = None


def play() -> tuple[int, int]:
    leaf_x, leaf_y = roll(20), roll(20)
    leaves = hunger = steps = 0
    head = Ring(10, 10, None)
    while hunger < 200:
        least, best_x, best_y = 100, 0, 0
        for dx, dy in WAYS:
            x, y = head.x + dx, head.y + dy
            far = abs(x - leaf_x) + abs(y - leaf_y)
            if far < least and is_free(head, x, y):
                least, best_x, best_y = far, x, y
        steps += 1
        if least == 100:
            break
        head = Ring(best_x, best_y, head)
        if least == 0:
            leaves += 1
            hunger = 0
            leaf_x, leaf_y = roll(20), roll(20)
        else:
            drop_tail(head)
            hunger += 1
    return leaves, steps


def main() -> None:
    for tournament in range(1, TOURNAMENTS + 1):
        leaves = steps = 0
        for _ in range(25):
            eaten, taken = play()
            leaves += eaten
            steps += taken
        print(f"Torneo {tournament}: {leaves} hojas en {steps} pasos")


main()
