"""Plays games of bowling and prints each one's sheet, frame by frame, with its strikes, spares and score."""
GAMES = 40000
PLAYERS = ["Alex", "Steve", "Noor", "Sunny", "Kai"]
seed = 300


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 999983
    return seed % n


def bowl(standing: int) -> int:
    return min(roll(standing + 4), standing)


def play() -> list[int]:
    balls = []
    first = second = 0
    for _ in range(10):
        first = bowl(10)
        balls.append(first)
        if first < 10:
            second = bowl(10 - first)
            balls.append(second)
    # A strike in the last frame earns two more balls, and a spare one.
    if first == 10:
        extra = bowl(10)
        balls.append(extra)
        balls.append(bowl(10 if extra == 10 else 10 - extra))
    elif first + second == 10:
        balls.append(bowl(10))
    return balls


def score(balls: list[int]) -> int:
    points = b = 0
    for frame in range(1, 11):
        if balls[b] == 10:
            points += 10 + balls[b + 1] + balls[b + 2]
            print(f"  {frame}: pleno, lleva {points}")
            b += 1
        elif balls[b] + balls[b + 1] == 10:
            points += 10 + balls[b + 2]
            print(f"  {frame}: {balls[b]} y semipleno, lleva {points}")
            b += 2
        else:
            points += balls[b] + balls[b + 1]
            print(f"  {frame}: {balls[b]} y {balls[b + 1]}, lleva {points}")
            b += 2
    return points


def main() -> None:
    best = 0
    for game in range(1, GAMES + 1):
        print(f"Partida {game}, de {PLAYERS[game % len(PLAYERS)]}")
        best = max(best, score(play()))
    print(f"Mejor partida: {best}")


main()
