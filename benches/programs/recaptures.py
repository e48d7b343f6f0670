"""Estimates the fish in a lake by tagging each haul and seeing how many of the next one already had a tag."""
from dataclasses import dataclass

LAKES = 12
SURVEYS = 1000
HAULS = 8
CATCH = 60
seed = 1938


@dataclass
class Report:
    estimate: float
    seen: int
    repeated: int


def roll(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def haul(fish: int) -> set[int]:
    net: set[int] = set()
    while len(net) < CATCH:
        net.add(roll(fish))
    return net


def survey(fish: int) -> Report:
    tagged: set[int] = set()
    repeated: set[int] = set()
    pairs = recaptures = 0
    for _ in range(HAULS):
        net = haul(fish)
        with_tag = net & tagged
        pairs += CATCH * len(tagged)
        recaptures += len(with_tag)
        repeated |= with_tag
        tagged |= net
    return Report(pairs / (recaptures + 1), len(tagged), len(repeated))


def main() -> None:
    for lake in range(1, LAKES + 1):
        fish = 200 * lake
        seen = repeated = good = 0
        total = 0.0
        for _ in range(SURVEYS):
            report = survey(fish)
            total += report.estimate
            seen += report.seen
            repeated += report.repeated
            if 0.9 * fish < report.estimate < 1.1 * fish:
                good += 1
        print(f"Lago de {fish} peces: se estiman {int(total / SURVEYS)}, se ven {seen // SURVEYS} "
              f"y repiten {repeated // SURVEYS}; {good} campañas se acercan")


main()
