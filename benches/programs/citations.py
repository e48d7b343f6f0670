"""Insertion-sorts each researcher's papers from most to least cited, and finds their h-index."""
from dataclasses import dataclass

FACULTIES = 10
RESEARCHERS = 1050

seed = 404


@dataclass
class Paper:
    year: int
    citations: int
    authors: int


def draw(n: int) -> int:
    global seed
    seed = (seed * 2005 + 12345) % 1048573
    return seed % n


def publish() -> list[Paper]:
    papers: list[Paper] = []
    for _ in range(20 + draw(160)):
        year = 1990 + draw(35)
        citations = draw(1 + (2025 - year) * draw(12))
        papers.append(Paper(year, citations, 1 + draw(6)))
    return papers


def precedes(a: Paper, b: Paper) -> bool:
    if a.citations != b.citations:
        return a.citations > b.citations
    return a.year > b.year


def sort(papers: list[Paper]) -> None:
    for i in range(1, len(papers)):
        current = papers[i]
        j = i
        while j > 0 and precedes(current, papers[j - 1]):
            papers[j] = papers[j - 1]
            j -= 1
        papers[j] = current


def main() -> None:
    for faculty in range(1, FACULTIES + 1):
        total = highest = alone = 0
        for _ in range(RESEARCHERS):
            papers = publish()
            sort(papers)
            h = 0
            while h < len(papers) and papers[h].citations > h:
                if papers[h].authors == 1:
                    alone += 1
                h += 1
            total += h
            highest = max(highest, h)
        print(f"Facultad {faculty}: los índices suman {total}, el mayor es {highest}, {alone} artículos en solitario")


main()
