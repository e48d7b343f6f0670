# Plays games of bingo: each card is a set of numbers from which the balls drawn are crossed out.
GAMES = 1200
PLAYERS = 200
BALLS = 90
SQUARES = 15
seed = 9015


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def new_card() -> set[int]:
    card: set[int] = set()
    while len(card) < SQUARES:
        card.add(1 + random_below(BALLS))
    return card


def show(numbers: set[int]) -> str:
    if not numbers:
        return "{: :}"
    return "{: " + ", ".join(str(n) for n in sorted(numbers)) + " :}"


def main() -> None:
    total_balls = ties = near_wins = 0
    for game in range(1, GAMES + 1):
        cards = [new_card() for _ in range(PLAYERS)]

        called: set[int] = set()
        winners: set[int] = set()
        while not winners:
            ball = 1 + random_below(BALLS)
            if ball in called:
                continue
            called.add(ball)
            for j, card in enumerate(cards):
                if ball in card:
                    card.remove(ball)
                    if not card:
                        winners.add(j)

        awaited: set[int] = set()
        for card in cards:
            if len(card) == 1:
                awaited |= card
                near_wins += 1

        total_balls += len(called)
        if len(winners) > 1:
            ties += 1
        if game % 100 == 0:
            print("Partida", game, "ganan", show(winners), "y otros esperaban", show(awaited))
    print("Bolas cantadas:", total_balls)
    print("Empates:", ties)
    print("Cartones a falta de un número:", near_wins)


main()
