"""Deals five-card hands, sorts them by rank and counts how often each kind of hand comes up."""
SHUFFLES = 40000
NAMES = ["Carta alta", "Pareja", "Doble pareja", "Trío", "Escalera", "Color", "Full", "Póquer", "Escalera de color"]
seed = 52


class Card:
    def __init__(self, rank: int, suit: str) -> None:
        self.rank = rank
        self.suit = suit


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def shuffle(deck: list[Card]) -> None:
    for i in range(51, 0, -1):
        j = roll(i + 1)
        deck[i], deck[j] = deck[j], deck[i]


def sort(hand: list[Card]) -> None:
    for i in range(1, 5):
        card = hand[i]
        j = i
        while j > 0 and hand[j - 1].rank > card.rank:
            hand[j] = hand[j - 1]
            j -= 1
        hand[j] = card


def kind(hand: list[Card]) -> int:
    equal = 0
    flush = True
    for i in range(1, 5):
        if hand[i].suit != hand[0].suit:
            flush = False
        for j in range(i):
            if hand[i].rank == hand[j].rank:
                equal += 1
    if equal in (1, 2, 3):
        return equal
    if equal == 4:
        return 6
    if equal == 6:
        return 7
    straight = hand[4].rank - hand[0].rank == 4 or (hand[4].rank == 14 and hand[3].rank == 5)
    if straight and flush:
        return 8
    if flush:
        return 5
    if straight:
        return 4
    return 0


def main() -> None:
    deck = [Card(2 + i % 13, "PCDT"[i // 13]) for i in range(52)]
    times = [0] * 9
    for _ in range(SHUFFLES):
        shuffle(deck)
        for player in range(10):
            hand = [deck[i * 10 + player] for i in range(5)]
            sort(hand)
            times[kind(hand)] += 1
    for name, count in zip(NAMES, times):
        print(f"{name}: {count}")


main()
