"""Keeps a chess club's Elo ratings: each round insertion-sorts the members, pairs neighbours and adjusts their points."""
from dataclasses import dataclass

SEASONS = 70
ROUNDS = 200
MEMBERS = 120
seed = 1960


@dataclass
class Member:
    name: str
    strength: int
    elo: float = 1500.0
    wins: int = 0


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def expected(own: float, rival: float) -> float:
    return 1 / (1 + 10 ** ((rival - own) / 400))


def sort(members: list[Member]) -> None:
    for i in range(1, len(members)):
        member = members[i]
        j = i
        while j > 0 and members[j - 1].elo < member.elo:
            members[j] = members[j - 1]
            j -= 1
        members[j] = member


def main() -> None:
    club = [Member(f"Socio {i}", 1000 + roll(1000)) for i in range(1, MEMBERS + 1)]
    for season in range(1, SEASONS + 1):
        for n in range(ROUNDS):
            for i in range(n % 2, len(club) - 1, 2):
                a, b = club[i], club[i + 1]
                result = 0
                if roll(1000) < 1000 * expected(a.strength, b.strength):
                    result = 1
                    a.wins += 1
                else:
                    b.wins += 1
                change = 20 * (result - expected(a.elo, b.elo))
                a.elo += change
                b.elo -= change
            sort(club)
        print("Temporada", season)
        for member in club[:3]:
            print(f"  {member.name}: Elo {int(member.elo)}, fuerza {member.strength}, {member.wins} victorias")


main()
