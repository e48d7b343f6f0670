"""Sorts stacks of pancakes only by flipping the top ones with a spatula, and counts the flips."""
STACKS = 300

seed = 1979


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


class Stack:
    def __init__(self, height: int) -> None:
        self.pancakes = [100 + random_below(900) for _ in range(height)]
        self.flips = 0

    def flip(self, last: int) -> None:
        i = 0
        while i < last:
            self.pancakes[i], self.pancakes[last] = self.pancakes[last], self.pancakes[i]
            i += 1
            last -= 1
        self.flips += 1

    def sort(self) -> None:
        for bottom in range(len(self.pancakes) - 1, 0, -1):
            largest = 0
            for i in range(1, bottom + 1):
                if self.pancakes[i] >= self.pancakes[largest]:
                    largest = i
            if largest == bottom:
                continue
            if largest > 0:
                self.flip(largest)
            self.flip(bottom)

    def is_sorted(self) -> bool:
        return all(self.pancakes[i - 1] <= self.pancakes[i] for i in range(1, len(self.pancakes)))


def main() -> None:
    height = 10
    while height <= 320:
        total = worst = in_order = 0
        for _ in range(STACKS):
            stack = Stack(height)
            stack.sort()
            if stack.is_sorted():
                in_order += 1
            total += stack.flips
            worst = max(worst, stack.flips)
        print(f"{in_order} pilas de {height} tortitas: {total} volteos, {worst} en la peor")
        height *= 2


main()
