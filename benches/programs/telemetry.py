"""A probe sends packets of three kinds, kept in a union; the base goes over them to follow its course and its alarms."""
ORBITS = 300
PACKETS = 10000
Packet = tuple[int, int] | float | str
seed = 1977


class Report:
    def __init__(self) -> None:
        self.x = 0
        self.y = 0
        self.mean = 0.0
        self.peaks = 0
        self.restarts = 0


def roll(n: int) -> int:
    global seed
    seed = (seed * 2029 + 12347) % 1000003
    return seed // 7 % n


def receive() -> Packet:
    kind = roll(10)
    if kind < 4:
        return roll(21) - 10, roll(21) - 10
    if kind < 9:
        return roll(900) / 10.0 - 30.0
    return "BARS"[roll(4)]


def note(state: Report, p: Packet) -> None:
    if isinstance(p, tuple):
        state.x += p[0]
        state.y += p[1]
    elif isinstance(p, float):
        if p > state.mean + 35.0:
            state.peaks += 1
        state.mean = 0.9 * state.mean + 0.1 * p
    elif p == "R":
        state.mean = 0.0
        state.restarts += 1


def main() -> None:
    for orbit in range(1, ORBITS + 1):
        state = Report()
        memory = [receive() for _ in range(PACKETS)]
        for p in memory:
            note(state, p)
        print(f"Órbita {orbit}: deriva {state.x},{state.y} con {state.peaks} picos de calor y {state.restarts} reinicios")


main()
