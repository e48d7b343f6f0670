# Keeps a telephone directory in a skip list: adds and removes numbers and notes the calls to each.
from __future__ import annotations

LEVELS = 8
NUMBERS = 20000
DAYS = 13
REQUESTS = 30000
seed = 1990


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Entry:
    def __init__(self, phone: int, height: int) -> None:
        self.phone = phone
        self.calls = 0
        self.next: list[Entry | None] = [None] * height


class Directory:
    def __init__(self) -> None:
        self.head = Entry(0, LEVELS)
        self.before = [self.head] * LEVELS

    def find(self, phone: int) -> Entry | None:
        at = self.head
        for level in range(LEVELS - 1, -1, -1):
            while (ahead := at.next[level]) is not None and ahead.phone < phone:
                at = ahead
            self.before[level] = at
        entry = at.next[0]
        return entry if entry is not None and entry.phone == phone else None

    def add(self, phone: int) -> None:
        if self.find(phone) is not None:
            return
        height = 1
        while height < LEVELS and random_below(4) == 0:
            height += 1
        entry = Entry(phone, height)
        for level in range(height):
            entry.next[level] = self.before[level].next[level]
            self.before[level].next[level] = entry

    def drop(self, phone: int) -> None:
        entry = self.find(phone)
        if entry is None:
            return
        for level, ahead in enumerate(entry.next):
            self.before[level].next[level] = ahead


def main() -> None:
    book = Directory()
    for day in range(1, DAYS + 1):
        wrong = 0
        for _ in range(REQUESTS):
            phone = 5550000 + random_below(NUMBERS)
            request = random_below(10)
            if request < 3:
                book.add(phone)
            elif request < 5:
                book.drop(phone)
            else:
                entry = book.find(phone)
                if entry is None:
                    wrong += 1
                else:
                    entry.calls += 1

        subscribers = 0
        popular = entry = book.head.next[0]
        assert popular is not None
        while entry is not None:
            subscribers += 1
            if entry.calls > popular.calls:
                popular = entry
            entry = entry.next[0]
        print(f"Día {day}: {subscribers} abonados, {wrong} llamadas equivocadas; el {popular.phone} lleva {popular.calls}")


main()
