"""Makes up four-state Turing machines and looks for the one that takes most steps to halt, starting on a blank tape."""
BATCHES = 28
Machine = list[list[tuple[int, int, int]]]
seed = 1962


def roll(n: int) -> int:
    global seed
    seed = (seed * 2029 + 12347) % 1000003
    return seed // 7 % n


def invent() -> Machine:
    return [[(roll(2), 2 * roll(2) - 1, roll(5)) for _ in range(2)] for _ in range(4)]


def run(machine: Machine) -> tuple[int, int]:
    tape = [0] * 241
    head, state, ones = 120, 0, 0
    for step in range(1, 121):
        write, move, state = machine[state][tape[head]]
        ones += write - tape[head]
        tape[head] = write
        head += move
        if state == 4:
            return step, ones
    return 0, ones


def main() -> None:
    for batch in range(1, BATCHES + 1):
        halted = most_steps = its_ones = 0
        for _ in range(5000):
            steps, ones = run(invent())
            if steps > 0:
                halted += 1
            if steps > most_steps:
                most_steps, its_ones = steps, ones
        print(f"Tanda {batch}: paran {halted}, la mejor da {most_steps} pasos y deja {its_ones} unos")


main()
