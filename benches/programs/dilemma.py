"""Pits strategies of different kinds against each other in the repeated prisoner's dilemma, with ever more noise."""
ROUNDS = 20000
STRATEGIES = 5
seed = 1980


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Mirror:
    name = "espejo"

    def __init__(self) -> None:
        self.last = True

    def cooperates(self) -> bool:
        return self.last

    def note(self, rival: bool) -> None:
        self.last = rival


class Grudger:
    name = "rencoroso"

    def __init__(self, punishment: int) -> None:
        self.punishment = punishment
        self.anger = 0

    def cooperates(self) -> bool:
        return self.anger == 0

    def note(self, rival: bool) -> None:
        if self.anger > 0:
            self.anger -= 1
        elif not rival:
            self.anger = self.punishment


class Accountant:
    name = "contable"

    def __init__(self) -> None:
        self.balance = 0

    def cooperates(self) -> bool:
        return self.balance >= 0

    def note(self, rival: bool) -> None:
        self.balance += 1 if rival else -2


class Cheat:
    name = "tramposo"

    def __init__(self) -> None:
        self.turn = 0

    def cooperates(self) -> bool:
        return self.turn % 3 != 2

    def note(self, rival: bool) -> None:
        self.turn += 1


Player = Mirror | Grudger | Accountant | Cheat


def create(kind: int) -> Player:
    if kind == 0:
        return Mirror()
    if kind == 1:
        return Grudger(2)
    if kind == 2:
        return Grudger(10)
    if kind == 3:
        return Accountant()
    return Cheat()


def duel(one: Player, other: Player, noise: int) -> int:
    points = 0
    for _ in range(ROUNDS):
        mine, theirs = one.cooperates(), other.cooperates()
        if roll(100) < noise:
            mine = not mine
        if roll(100) < noise:
            theirs = not theirs
        if mine and theirs:
            points += 3
        elif theirs:
            points += 5
        elif not mine:
            points += 1
        one.note(theirs)
        other.note(mine)
    return points


def main() -> None:
    for noise in range(11):
        for i in range(STRATEGIES):
            total = 0
            for j in range(STRATEGIES):
                total += duel(create(i), create(j), noise)
            print(f"Ruido {noise}: la estrategia {i} ({create(i).name}) suma {total} puntos")


main()
