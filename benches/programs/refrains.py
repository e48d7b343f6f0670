"""Composes tunes, a letter to a note, and seeks their refrain without going back, with Knuth, Morris and Pratt's table of borders."""
TUNES = 140
NOTES = 4000
CANDIDATES = 25
BAR = 6
seed = 1977


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1597 + 51749) % 1000003
    return seed % n


def compose(notes: int) -> str:
    return "".join("CEG"[random_below(3)] for _ in range(notes))


def occurrences(tune: str, refrain: str) -> int:
    m = len(refrain)
    border = [0] * m
    matched = times = 0
    for i in range(1, m):
        while matched > 0 and refrain[i] != refrain[matched]:
            matched = border[matched - 1]
        if refrain[i] == refrain[matched]:
            matched += 1
        border[i] = matched
    matched = 0
    for note in tune:
        while matched > 0 and note != refrain[matched]:
            matched = border[matched - 1]
        if note == refrain[matched]:
            matched += 1
        if matched == m:
            times += 1
            matched = border[m - 1]
    return times


def main() -> None:
    for n in range(1, TUNES + 1):
        tune = compose(NOTES)
        most = -1
        best = ""
        for _ in range(CANDIDATES):
            motif = compose(BAR)
            times = occurrences(tune, motif)
            if times > most:
                most, best = times, motif
        print(f"Melodía {n}: el estribillo {best} suena {most} veces")


main()
