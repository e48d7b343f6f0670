"""Plays battleships: each ship is a set of cells, and after a hit the neighbouring cells are shot at."""
TOURNAMENTS = 20
GAMES = 2100
SIDE = 10
seed = 1805


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def launch(length: int) -> set[int]:
    start, line = roll(SIDE - length + 1), roll(SIDE)
    across = roll(2) == 0
    return {line * SIDE + i if across else i * SIDE + line for i in range(start, start + length)}


def place_fleet() -> set[int]:
    fleet: set[int] = set()
    for length in [5, 4, 3, 3, 2]:
        ship = launch(length)
        while ship & fleet:
            ship = launch(length)
        fleet |= ship
    return fleet


def sink(fleet: set[int]) -> int:
    shots: set[int] = set()
    leads: list[int] = []
    used = 0
    while fleet:
        if used < len(leads):
            cell = leads[used]
            used += 1
        else:
            cell = roll(SIDE * SIDE)
        if cell in shots:
            continue
        shots.add(cell)
        if cell in fleet:
            fleet.remove(cell)
            if cell % SIDE > 0:
                leads.append(cell - 1)
            if cell % SIDE < SIDE - 1:
                leads.append(cell + 1)
            if cell >= SIDE:
                leads.append(cell - SIDE)
            if cell < SIDE * (SIDE - 1):
                leads.append(cell + SIDE)
    return len(shots)


def main() -> None:
    for tournament in range(1, TOURNAMENTS + 1):
        total, best = 0, SIDE * SIDE
        for _ in range(GAMES):
            shots = sink(place_fleet())
            total += shots
            best = min(best, shots)
        print("Torneo", tournament, "con", total, "disparos; la mejor partida necesitó", best)


main()
