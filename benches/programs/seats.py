"""Shares out seats by the D'Hondt and Sainte-Lague methods in many polls, and compares what each party gets."""
from dataclasses import dataclass

POLLS = 1800
PROVINCES = 50
seed = 1878


@dataclass
class Party:
    name: str
    support: int
    votes: int = 0
    seats: int = 0


def roll(n: int) -> int:
    global seed
    seed = (seed * 2055 + 911) % 1000003
    return seed % n


# The divisors are 1, 2, 3... with step 1, and 1, 3, 5... with step 2.
def share(parties: list[Party], places: int, step: int, total: list[int]) -> None:
    cast = 0
    for party in parties:
        party.seats = 0
        cast += party.votes
    for _ in range(places):
        winner, best = 0, 0.0
        for i, party in enumerate(parties):
            if party.votes * 100 < cast * 3:
                continue
            quotient = party.votes / (party.seats * step + 1)
            if quotient > best:
                winner, best = i, quotient
        parties[winner].seats += 1
        total[winner] += 1


def main() -> None:
    names = ["Mineros", "Granjeros", "Herreros", "Pescadores", "Libreros", "Pastores", "Magos"]
    parties = [Party(name, 60000 // (i + 1)) for i, name in enumerate(names)]
    dhondt, lague = [0] * len(parties), [0] * len(parties)
    for _ in range(POLLS):
        for province in range(PROVINCES):
            for party in parties:
                party.votes = party.support // 3 + roll(party.support)
            places = 3 + province * province // 100
            share(parties, places, 1, dhondt)
            share(parties, places, 2, lague)
    for i, party in enumerate(parties):
        print(f"{party.name}: {dhondt[i]} escaños con D'Hondt y {lague[i]} con Sainte-Laguë")


main()
