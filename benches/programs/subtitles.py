"""Mends subtitles that come too early: reads the time stamps of each caption, delays them and prints it again."""
FILMS = 60
CAPTIONS = 1200
PHRASES = ["no caves hacia abajo", "se hace de noche", "trae más antorchas",
           "oigo algo detrás de la pared", "corre", "el portal está al otro lado"]
seed = 2397


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def stamp(ms: int) -> str:
    return f"{ms // 3600000:02}:{ms // 60000 % 60:02}:{ms // 1000 % 60:02},{ms % 1000:03}"


def read_stamp(line: str, start: int) -> int:
    seconds = field = 0
    for c in line[start:]:
        if c == " ":
            break
        if c.isdigit():
            field = field * 10 + int(c)
        else:
            seconds = seconds * 60 + field
            field = 0
    return seconds * 1000 + field


def postpone(line: str, delay: int) -> str:
    arrow = line.index(">")
    return stamp(read_stamp(line, 0) + delay) + " --> " + stamp(read_stamp(line, arrow + 2) + delay)


def main() -> None:
    for film in range(1, FILMS + 1):
        delay = 200 + roll(5000)
        clock = 0
        print(f"Película {film}, retrasada {delay} ms")
        for caption in range(1, CAPTIONS + 1):
            start = clock + roll(4000)
            clock = start + 800 + roll(4000)
            original = stamp(start) + " --> " + stamp(clock)
            phrase = PHRASES[roll(len(PHRASES))]
            print(caption)
            print(postpone(original, delay))
            print(phrase[0].upper() + phrase[1:] + ".")
            print()


main()
