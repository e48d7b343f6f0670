"""Shares the processor by round robin with a circular queue and prints the trace of every turn."""
BATCHES = 3100
PROCESSES = 24
PROGRAMS = ["editor", "correo", "copia", "juego", "compilador", "reloj"]
seed = 1961


class Process:
    def __init__(self, name: str, length: int) -> None:
        self.name = name
        self.length = length
        self.left = length


class Queue:
    def __init__(self) -> None:
        self.slots = [Process("", 0)] * PROCESSES
        self.front = 0
        self.count = 0

    def enqueue(self, p: Process) -> None:
        self.slots[(self.front + self.count) % PROCESSES] = p
        self.count += 1

    def dequeue(self) -> Process:
        p = self.slots[self.front]
        self.front = (self.front + 1) % PROCESSES
        self.count -= 1
        return p


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def main() -> None:
    ready = Queue()
    for batch in range(1, BATCHES + 1):
        quantum = 4 + roll(12)
        print(f"Lote {batch}, turnos de {quantum} ms")
        for i in range(1, PROCESSES + 1):
            name = f"{PROGRAMS[roll(6)]}#{i}"
            ready.enqueue(Process(name, 1 + roll(90)))
        now = waited = 0
        while ready.count > 0:
            p = ready.dequeue()
            if p.left > quantum:
                p.left -= quantum
                print(f"  t={now} {p.name} cede el turno, le quedan {p.left}")
                now += quantum
                ready.enqueue(p)
            else:
                end = now + p.left
                print(f"  t={now} {p.name} termina en {end} tras esperar {end - p.length}")
                now = end
                waited += end - p.length
        print(f"Espera media: {waited // PROCESSES} ms")


main()
