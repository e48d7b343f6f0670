"""Follows the lorries on a road with no overtaking, which form convoys as they catch up with a slower one."""
MINUTES = 550000
LENGTH = 300000
seed = 1978


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Lorry:
    def __init__(self, tonnes: int) -> None:
        self.tonnes = tonnes
        self.behind: Lorry | None = None


class Convoy:
    def __init__(self, lorry: Lorry, speed: int) -> None:
        self.metre = 0
        self.speed = speed
        self.first = lorry
        self.last = lorry
        self.next: Convoy | None = None

    def absorb(self, other: "Convoy") -> None:
        self.last.behind = other.first
        self.last = other.last
        self.next = other.next


def main() -> None:
    head: Convoy | None = None
    arrivals = load = longest = 0
    for minute in range(1, MINUTES + 1):
        tail = None
        c = head
        while c is not None:
            c.metre += c.speed
            while c.next is not None and c.next.metre + c.next.speed >= c.metre:
                c.absorb(c.next)
            tail = c
            c = c.next

        fresh = Convoy(Lorry(8 + random_below(33)), 1000 + random_below(500))
        if tail is None:
            head = fresh
        else:
            tail.next = fresh

        while head is not None and head.metre >= LENGTH:
            lorries = 0
            lorry: Lorry | None = head.first
            while lorry is not None:
                lorries += 1
                load += lorry.tonnes
                lorry = lorry.behind
            if lorries > longest:
                longest = lorries
                print(f"Minuto {minute}: llega una caravana de {lorries} camiones")
            arrivals += 1
            head = head.next
    print(f"Llegaron {arrivals} caravanas con {load} toneladas")


main()
