"""Prints a catalogue of drum rhythms with evenly spread strokes, starting from each beat of the bar."""
MOST = 88


def spread(strokes: int, beats: int) -> list[bool]:
    return [i * strokes % beats < strokes for i in range(beats)]


def notate(rhythm: list[bool], start: int) -> str:
    line = ""
    for i in range(len(rhythm)):
        if i % 4 == 0:
            line += "|"
        line += "x" if rhythm[(start + i) % len(rhythm)] else "."
    return line


def main() -> None:
    total = 0
    for beats in range(2, MOST + 1):
        for strokes in range(1, beats):
            print(f"{strokes} golpes en {beats} pulsos")
            rhythm = spread(strokes, beats)
            for start in range(beats):
                print("  desde el", start + 1, notate(rhythm, start))
                total += 1
    print("En total,", total, "ritmos")


main()
