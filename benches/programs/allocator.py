"""Hands out a memory by first fit: the holes form a linked list and merge with their neighbours."""
MEMORY = 12000
PROCESSES = 200
TURNS = 100000
seed = 640


def roll(limit: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % limit


class Block:
    def __init__(self, start: int, length: int) -> None:
        self.start = start
        self.length = length
        self.next: Block | None = None


class Memory:
    def __init__(self, length: int) -> None:
        self.holes: Block | None = Block(0, length)

    def reserve(self, length: int) -> Block | None:
        previous, hole = None, self.holes
        while hole is not None and hole.length < length:
            previous, hole = hole, hole.next
        if hole is None:
            return None
        block = Block(hole.start, length)
        hole.start += length
        hole.length -= length
        if hole.length == 0:
            if previous is None:
                self.holes = hole.next
            else:
                previous.next = hole.next
        return block

    def release(self, block: Block) -> None:
        previous, hole = None, self.holes
        while hole is not None and hole.start < block.start:
            previous, hole = hole, hole.next
        block.next = hole
        if hole is not None and block.start + block.length == hole.start:
            block.length += hole.length
            block.next = hole.next
        if previous is None:
            self.holes = block
        elif previous.start + previous.length == block.start:
            previous.length += block.length
            previous.next = block.next
        else:
            previous.next = block

    def count_holes(self) -> int:
        count, hole = 0, self.holes
        while hole is not None:
            count += 1
            hole = hole.next
        return count


def main() -> None:
    for most in range(40, 401, 40):
        memory = Memory(MEMORY)
        processes: list[Block | None] = [None] * PROCESSES
        refusals = 0
        for _ in range(TURNS):
            p = roll(PROCESSES)
            block = processes[p]
            if block is None:
                processes[p] = memory.reserve(1 + roll(most))
                if processes[p] is None:
                    refusals += 1
            else:
                memory.release(block)
                processes[p] = None
        print(f"Pedidos de hasta {most}: {refusals} rechazos, quedan {memory.count_holes()} huecos")


main()
