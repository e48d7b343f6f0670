# Weaves diamond rugs row by row as text, prints them with their fringe and counts the changes of thread.
RUGS = 5500
SKEINS = ".:o*#+x=~%"
seed = 1539


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 1000003
    return seed % n


def weave(threads: str, row: int, width: int, diamond: int) -> str:
    line = ""
    height = abs(row % (2 * diamond) - diamond)
    for c in range(width):
        line += threads[(height + abs(c % (2 * diamond) - diamond)) // 2 % len(threads)]
    return line


def changes(line: str) -> int:
    total = 0
    for i in range(1, len(line)):
        if line[i] != line[i - 1]:
            total += 1
    return total


def main() -> None:
    for n in range(1, RUGS + 1):
        width = 40 + random_below(37)
        diamond = 4 + random_below(9)
        colours = 3 + random_below(5)
        threads = ""
        used: set[str] = set()
        for k in range(colours):
            threads += SKEINS[random_below(len(SKEINS))]
            used.add(threads[k])
        knots = 0
        for row in range(4 * diamond + 1):
            line = weave(threads, row, width, diamond)
            knots += changes(line)
            print(f"-[{line}]-")
        print(f"Alfombra {n}: {len(used)} madejas y {knots} cambios de hilo")


main()
