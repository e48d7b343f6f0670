# Emulates an eight-register processor running a program that adds up greatest common divisors.
LOAD, COPY, ADD, SUBTRACT, READ, IF_LESS, IF_EQUAL, JUMP, HALT = range(9)
CELLS = 1000
BATCHES = 120
seed = 8086
program: list[tuple[int, int, int, int]] = []


class Machine:
    def __init__(self) -> None:
        self.reg = [0] * 8
        self.memory = [0] * CELLS
        self.cycles = 0


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def emit(code: int, a: int, b: int, target: int) -> None:
    program.append((code, a, b, target))


def run(m: Machine) -> None:
    counter = 0
    running = True
    m.cycles = 0
    while running:
        code, a, b, target = program[counter]
        counter += 1
        m.cycles += 1
        if code == LOAD:
            m.reg[a] = b
        elif code == COPY:
            m.reg[a] = m.reg[b]
        elif code == ADD:
            m.reg[a] += m.reg[b]
        elif code == SUBTRACT:
            m.reg[a] -= m.reg[b]
        elif code == READ:
            m.reg[a] = m.memory[m.reg[b]]
        elif code == IF_LESS:
            if m.reg[a] < m.reg[b]:
                counter = target
        elif code == IF_EQUAL:
            if m.reg[a] == m.reg[b]:
                counter = target
        elif code == JUMP:
            counter = target
        else:
            running = False


def main() -> None:
    emit(LOAD, 0, 0, 0)
    emit(LOAD, 1, 0, 0)
    emit(LOAD, 2, 1, 0)
    emit(LOAD, 3, CELLS - 1, 0)
    emit(READ, 4, 1, 0)
    emit(ADD, 1, 2, 0)
    emit(READ, 5, 1, 0)
    emit(IF_EQUAL, 4, 5, 13)
    emit(IF_LESS, 4, 5, 11)
    emit(SUBTRACT, 4, 5, 0)
    emit(JUMP, 0, 0, 7)
    emit(SUBTRACT, 5, 4, 0)
    emit(JUMP, 0, 0, 7)
    emit(ADD, 0, 4, 0)
    emit(IF_LESS, 1, 3, 4)
    emit(COPY, 7, 0, 0)
    emit(HALT, 0, 0, 0)

    machine = Machine()
    for batch in range(1, BATCHES + 1):
        for i in range(CELLS):
            machine.memory[i] = 1 + random_below(9999)
        run(machine)
        print(f"Tanda {batch}: suma {machine.reg[7]} en {machine.cycles} ciclos")


main()
