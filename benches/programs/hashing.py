BUCKETS = 4099


class Entry:
    __slots__ = ("key", "next", "turn")

    def __init__(self, key: int, turn: int, following: "Entry | None") -> None:
        self.key, self.turn, self.next = key, turn, following


def insert(buckets: list[Entry | None], key: int, turn: int) -> None:
    slot = key % BUCKETS
    buckets[slot] = Entry(key, turn, buckets[slot])


def take_out(buckets: list[Entry | None], key: int) -> int:
    slot = key % BUCKETS
    previous, current = None, buckets[slot]
    while current and current.key != key:
        previous, current = current, current.next
    if current is None:
        return -1
    if previous is None:
        buckets[slot] = current.next
    else:
        previous.next = current.next
    return current.turn


def main() -> None:
    buckets: list[Entry | None] = [None] * BUCKETS
    seed, stored, longest = 4, 0, 0
    for turn in range(1700000):
        key = seed % 40000
        since = take_out(buckets, key)
        if since < 0:
            insert(buckets, key, turn)
            stored += 1
        else:
            stored -= 1
            longest = max(longest, turn - since)
        seed = (seed * 1021 + 7) % 2000003
    print(stored, longest)


main()
