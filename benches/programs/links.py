class Node:
    __slots__ = ("next", "value")

    def __init__(self, value: int, following: "Node | None") -> None:
        self.value, self.next = value, following


def main() -> None:
    head, total = None, 0
    for i in range(1000000):
        head = Node(i % 100, head)
    for _ in range(20):
        p = head
        while p:
            total, p = total + p.value, p.next
    while head:
        head = head.next
    print(total, end="")


main()
