"""Deals cribbage hands, scores their fifteens, pairs, runs and flushes, and counts how many make each score."""
from dataclasses import dataclass

HANDS = 400000
seed = 1630


@dataclass
class Card:
    rank: int
    suit: int


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def value(card: Card) -> int:
    return 10 if card.rank > 10 else card.rank


def sums(hand: list[Card], start: int, missing: int) -> int:
    if missing == 0:
        return 1
    if missing < 0 or start == 5:
        return 0
    return sums(hand, start + 1, missing - value(hand[start])) + sums(hand, start + 1, missing)


def score(hand: list[Card]) -> int:
    """The fifth card is the cut."""
    points = 2 * sums(hand, 0, 15)
    times = [0] * 15
    for card in hand:
        points += 2 * times[card.rank]
        times[card.rank] += 1
    length, ways = 0, 1
    for rank in range(1, 15):
        if times[rank] > 0:
            length += 1
            ways *= times[rank]
        else:
            if length >= 3:
                points += length * ways
            length, ways = 0, 1
    alike = 0
    for card in hand[:4]:
        if card.suit == hand[0].suit:
            alike += 1
        if card.rank == 11 and card.suit == hand[4].suit:
            points += 1
    if alike == 4:
        points += 5 if hand[4].suit == hand[0].suit else 4
    return points


def main() -> None:
    deck = [Card(i % 13 + 1, i // 13) for i in range(52)]
    count = [0] * 30
    for _ in range(HANDS):
        for i in range(5):
            j = i + random_below(52 - i)
            deck[i], deck[j] = deck[j], deck[i]
        count[score(deck[:5])] += 1
    for points in range(30):
        print(f"Manos de {points} puntos: {count[points]}")


main()
