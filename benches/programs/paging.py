# Virtual memory: frames form a list in order of use, and each fault evicts the least recent page.
ACCESSES = 120000


class Frame:
    def __init__(self, page: int) -> None:
        self.page = page
        self.next: Frame | None = None


class Memory:
    def __init__(self, frames: int) -> None:
        self.first: Frame | None = None
        self.spare = frames
        self.faults = 0
        self.seed = 12

    def random_below(self, n: int) -> int:
        self.seed = (self.seed * 1741 + 71) % 1000003
        return self.seed % n


def without_last(frame: Frame) -> Frame | None:
    if frame.next is None:
        return None
    frame.next = without_last(frame.next)
    return frame


def touch(ram: Memory, page: int) -> None:
    previous, current = None, ram.first
    while current is not None and current.page != page:
        previous, current = current, current.next
    if current is None:
        ram.faults += 1
        if ram.spare > 0:
            ram.spare -= 1
        else:
            ram.first = without_last(ram.first)
        current = Frame(page)
    elif previous is None:
        return
    else:
        previous.next = current.next
    current.next = ram.first
    ram.first = current


def main() -> None:
    for frames in range(4, 65, 4):
        ram = Memory(frames)
        zone = 0
        for _ in range(ACCESSES):
            if ram.random_below(200) == 0:
                zone = ram.random_below(150)
            touch(ram, zone + ram.random_below(40))
        print(f"{frames} marcos: {ram.faults} fallos de página")


main()
