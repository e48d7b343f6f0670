class Soldier:
    def __init__(self, number: int) -> None:
        self.number = number
        self.next = self


def form_circle(soldiers: int) -> Soldier:
    first = last = Soldier(1)
    for i in range(2, soldiers + 1):
        last.next = Soldier(i)
        last = last.next
    last.next = first
    return last


def survivor(soldiers: int, step: int) -> int:
    before = form_circle(soldiers)
    while before.next is not before:
        for _ in range(1, step):
            before = before.next
        before.next = before.next.next
    return before.number


def main() -> None:
    for step in range(2, 41):
        print(f"Counting to {step} leaves soldier {survivor(10000, step)}")


main()
