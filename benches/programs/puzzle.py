SIDE = 60
PUZZLES = 90
LETTERS = "aaeeiooclmnprst"
WORDS = ["pico", "pala", "oro", "arena", "lana", "cama", "mapa", "portal", "arco", "mina"]
seed = 58
grid = [[" "] * SIDE for _ in range(SIDE)]


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def fill() -> None:
    for r in range(SIDE):
        for c in range(SIDE):
            grid[r][c] = LETTERS[random_below(len(LETTERS))]


def reads(word: str, r: int, c: int, dr: int, dc: int) -> bool:
    for letter in word:
        if r < 0 or r >= SIDE or c < 0 or c >= SIDE:
            return False
        if grid[r][c] != letter:
            return False
        r += dr
        c += dc
    return True


def count(word: str) -> int:
    times = 0
    for r in range(SIDE):
        for c in range(SIDE):
            for dr in (-1, 0, 1):
                for dc in (-1, 0, 1):
                    if (dr != 0 or dc != 0) and reads(word, r, c, dr, dc):
                        times += 1
    return times


def main() -> None:
    found = [0] * len(WORDS)
    for _ in range(PUZZLES):
        fill()
        for w, word in enumerate(WORDS):
            found[w] += count(word)
    for word, times in zip(WORDS, found):
        print(f"{word}: {times}")


main()
