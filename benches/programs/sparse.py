# Keeps sparse matrices as one sorted linked list per row, squares them and sums up the result.
SIDE = 400
ENTRIES = 2800
MATRICES = 55
seed = 58


class Cell:
    def __init__(self, column: int, value: int, following: "Cell | None") -> None:
        self.column = column
        self.value = value
        self.next = following


Matrix = list[Cell | None]


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 1000003
    return seed % n


def accumulate(m: Matrix, row: int, column: int, value: int) -> None:
    previous = None
    current = m[row]
    while current is not None and current.column < column:
        previous = current
        current = current.next
    if current is not None and current.column == column:
        current.value += value
    elif previous is None:
        m[row] = Cell(column, value, current)
    else:
        previous.next = Cell(column, value, current)


def square(source: Matrix, target: Matrix) -> None:
    for i in range(SIDE):
        p = source[i]
        while p is not None:
            q = source[p.column]
            while q is not None:
                accumulate(target, i, q.column, p.value * q.value)
                q = q.next
            p = p.next


def sum_up(m: Matrix) -> None:
    cells = total = trace = 0
    for i in range(SIDE):
        while (p := m[i]) is not None:
            cells += 1
            total += p.value
            if p.column == i:
                trace += p.value
            m[i] = p.next
    print(f"{cells} celdas, suma {total}, traza {trace}", end="")


def main() -> None:
    original: Matrix = [None] * SIDE
    result: Matrix = [None] * SIDE
    for _ in range(MATRICES):
        for _ in range(ENTRIES):
            row = random_below(SIDE)
            column = random_below(SIDE)
            accumulate(original, row, column, 1 + random_below(9))
        square(original, result)
        sum_up(original)
        print("; al cuadrado, ", end="")
        sum_up(result)
        print()


main()
