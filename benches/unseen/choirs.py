"""Lines up the singers of some choirs by voice and height with a shaker sort: only neighbours change places."""
from dataclasses import dataclass

CHOIRS = 280
SINGERS = 400
seed = 440


@dataclass
class Singer:
    number: int
    voice: int
    height: int


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1907 + 11) % 1000003
    return seed % n


def goes_after(a: Singer, b: Singer) -> bool:
    if a.voice != b.voice:
        return a.voice > b.voice
    return a.height > b.height


def shake(row: list[Singer]) -> int:
    swaps, start, end = 0, 0, len(row) - 1
    while start < end:
        last = start
        for i in range(start, end):
            if goes_after(row[i], row[i + 1]):
                row[i], row[i + 1] = row[i + 1], row[i]
                swaps += 1
                last = i
        end = last
        for i in range(end - 1, start - 1, -1):
            if goes_after(row[i], row[i + 1]):
                row[i], row[i + 1] = row[i + 1], row[i]
                swaps += 1
                last = i + 1
        start = last
    return swaps


def main() -> None:
    for choir in range(1, CHOIRS + 1):
        row: list[Singer] = []
        for i in range(1, SINGERS + 1):
            voice = random_below(4)
            row.append(Singer(i, voice, 150 + 5 * voice + random_below(30)))
        swaps = shake(row)
        print(f"Coro {choir}: {swaps} cambios; abre el {row[0].number} y cierra el {row[-1].number}")


main()
