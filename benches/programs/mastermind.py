# Plays Mastermind against every possible code, always trying the first one that fits the clues.
COLOURS = 7
HOLES = 4


def all_codes() -> list[list[int]]:
    return [[n // COLOURS**i % COLOURS for i in range(HOLES)] for n in range(COLOURS**HOLES)]


def clue(secret: list[int], guess: list[int]) -> int:
    black = 0
    for i in range(HOLES):
        if secret[i] == guess[i]:
            black += 1
    common = 0
    for colour in range(COLOURS):
        common += min(secret.count(colour), guess.count(colour))
    return 10 * black + common - black


def play(codes: list[list[int]], secret: list[int]) -> int:
    tried = []
    for code in codes:
        for guess, answer in tried:
            if clue(code, guess) != answer:
                break
        else:
            answer = clue(secret, code)
            tried.append((code, answer))
            if answer == 10 * HOLES:
                break
    return len(tried)


def main() -> None:
    codes = all_codes()
    games = []
    for secret in codes:
        turns = play(codes, secret)
        while len(games) < turns:
            games.append(0)
        games[turns - 1] += 1
    for turn, won in enumerate(games, 1):
        print(f"Ganadas en el turno {turn}: {won}")


main()
