"""Makes up routines with jumps, uses sets to find the variables still live at each instruction and counts the useless assignments."""
from dataclasses import dataclass

ROUTINES = 14000
LENGTH = 80
VARIABLES = 40

seed = 11


@dataclass
class Instruction:
    target: int
    left: int
    right: int
    jump: int


def draw(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> list[Instruction]:
    code: list[Instruction] = []
    for _ in range(LENGTH):
        new = Instruction(draw(VARIABLES), draw(VARIABLES), draw(VARIABLES), -1)
        if draw(8) == 0:
            new.jump = draw(LENGTH)
        code.append(new)
    return code


def live_after(code: list[Instruction], live: list[set[int]], i: int) -> set[int]:
    if code[i].jump < 0:
        return live[i + 1]
    return live[i + 1] | live[code[i].jump]


def main() -> None:
    passes = useless = registers = 0
    for routine in range(1, ROUTINES + 1):
        code = invent()
        live: list[set[int]] = [set() for _ in range(LENGTH + 1)]
        changed = True
        while changed:
            changed = False
            passes += 1
            for i in range(LENGTH - 1, -1, -1):
                before = live_after(code, live, i).copy()
                before.discard(code[i].target)
                before.add(code[i].left)
                before.add(code[i].right)
                if before != live[i]:
                    live[i] = before
                    changed = True

        pressure = 0
        for i in range(LENGTH):
            if code[i].target not in live_after(code, live, i):
                useless += 1
            pressure = max(pressure, len(live[i]))
        registers += pressure
        if routine % 1000 == 0:
            print(f"Rutina {routine} necesita {pressure} registros")
    print(f"Pasadas: {passes}")
    print(f"Asignaciones inútiles: {useless}")
    print(f"Registros en total: {registers}")


main()
