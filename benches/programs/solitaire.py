"""Bulgarian solitaire: takes a card from each pile to make another, sorts them and counts the moves to a staircase."""
GAMES = 1200


# Puts a pile in its place, so that they still go from largest to smallest.
def place(piles: list[int], cards: int) -> None:
    i = len(piles)
    piles.append(cards)
    while i > 0 and piles[i - 1] < cards:
        piles[i] = piles[i - 1]
        i -= 1
    piles[i] = cards


def play(piles: list[int]) -> int:
    moves = 0
    while True:
        i, taken = 0, len(piles)
        while i < taken and piles[i] == taken - i:
            i += 1
        if i == taken:
            return moves
        for i in range(taken):
            piles[i] -= 1
        while piles and piles[-1] == 0:
            piles.pop()
        place(piles, taken)
        moves += 1


def main() -> None:
    seed = 1983
    for height in range(4, 21):
        deck = height * (height + 1) // 2
        total = 0
        for _ in range(GAMES):
            piles: list[int] = []
            left = deck
            while left > 0:
                seed = (seed * 2055 + 911) % 1000003
                cards = 1 + seed % left
                place(piles, cards)
                left -= cards
            total += play(piles)
        print(deck, "cartas:", total, "jugadas")


main()
