"""Sorts each season's javelin throws by dealing them into buckets by distance, and gives the podium and the median."""
from dataclasses import dataclass

SEASONS = 24
THROWS = 40000
BUCKETS = 4000
FIELD = 100.0
seed = 1908


@dataclass
class Throw:
    bib: int
    metres: float


def uniform() -> float:
    global seed
    seed = (seed * 1741 + 12345) % 999983
    return seed / 999983


def insert(bucket: list[Throw], throw: Throw) -> None:
    """Keeps the bucket from longest to shortest; among equals, the earlier throw goes first."""
    bucket.append(throw)
    i = len(bucket) - 1
    while i > 0 and bucket[i - 1].metres < throw.metres:
        bucket[i] = bucket[i - 1]
        i -= 1
    bucket[i] = throw


def sort(throws: list[Throw]) -> list[Throw]:
    buckets: list[list[Throw]] = [[] for _ in range(BUCKETS)]
    for throw in throws:
        insert(buckets[int(throw.metres / FIELD * BUCKETS)], throw)
    return [throw for bucket in reversed(buckets) for throw in bucket]


def describe(throw: Throw) -> str:
    return f"el {throw.bib} con {int(throw.metres * 100 + 0.5)} cm"


def main() -> None:
    for season in range(1, SEASONS + 1):
        throws = []
        for bib in range(1, THROWS + 1):
            strength = uniform()
            skill = uniform()
            throws.append(Throw(bib, 15.0 + 50.0 * strength + 30.0 * skill))
        order = sort(throws)
        print(f"Temporada {season}: {describe(order[0])}, {describe(order[1])} y {describe(order[2])}")
        print(f"  En medio queda {describe(order[THROWS // 2])}")


main()
