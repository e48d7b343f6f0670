"""Draws chords, sets of notes, and finds the major scale that shares most notes with each progression."""
SONGS = 33000
PATTERNS = [{0, 4, 7}, {0, 3, 7}, {0, 4, 7, 10}, {0, 3, 6}]
NAMES = ["Do", "Do#", "Re", "Re#", "Mi", "Fa", "Fa#", "Sol", "Sol#", "La", "La#", "Si"]
seed = 440


def roll(n: int) -> int:
    global seed
    seed = (seed * 2029 + 12347) % 1000003
    return seed // 7 % n


def transpose(pattern: set[int], semitones: int) -> set[int]:
    return {(note + semitones) % 12 for note in pattern}


def main() -> None:
    scales = [transpose({0, 2, 4, 5, 7, 9, 11}, key) for key in range(12)]
    chosen = [0] * 12
    foreign = [0] * 12
    for _ in range(SONGS):
        chords = [transpose(PATTERNS[roll(4)], roll(12)) for _ in range(4)]
        used: set[int] = set()
        for chord in chords:
            used |= chord
        most = best = 0
        for key in range(12):
            common = 0
            for chord in chords:
                common += len(chord & scales[key])
            if common > most:
                most, best = common, key
        chosen[best] += 1
        foreign[best] += len(used - scales[best])
    for key in range(12):
        print(f"{NAMES[key]} mayor: {chosen[key]} canciones, {foreign[key]} notas ajenas")


main()
