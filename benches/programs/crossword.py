# Fills letter grids at random and looks for a list of words in them, in all eight directions.
GRIDS = 230
SIDE = 80
LETTERS = "aaeeioocdlmnprst"
WORDS = ["pala", "oro", "mina", "arco", "cama", "lana", "pico", "arena", "cerdo", "portal"]
seed = 515


def letter():
    global seed
    seed = seed * 39373 % 2147483647
    return LETTERS[seed % len(LETTERS)]


def fits(grid, word, row, column, dr, dc):
    for i, wanted in enumerate(word):
        r, c = row + i * dr, column + i * dc
        if r < 0 or r >= SIDE or c < 0 or c >= SIDE or grid[r][c] != wanted:
            return False
    return True


def search(grid, word):
    times = 0
    for r in range(SIDE):
        for c in range(SIDE):
            if grid[r][c] != word[0]:
                continue
            for dr in (-1, 0, 1):
                for dc in (-1, 0, 1):
                    if (dr != 0 or dc != 0) and fits(grid, word, r, c, dr, dc):
                        times += 1
    return times


def main():
    for number in range(1, GRIDS + 1):
        grid = ["".join(letter() for _ in range(SIDE)) for _ in range(SIDE)]
        report = f"Sopa {number}:"
        for word in WORDS:
            report += f" {word}={search(grid, word)}"
        print(report)


main()
