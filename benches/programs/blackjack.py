"""Plays blackjack, standing on different totals, and counts the hands won, tied and lost."""
HANDS = 120000
CARDS = 208
seed = 2121
deck = [i % 13 + 1 for i in range(CARDS)]
following = CARDS


class Hand:
    def __init__(self) -> None:
        self.points = 0
        self.aces = 0
        self.cards = 0


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def shuffle() -> None:
    global following
    for i in range(CARDS - 1, 0, -1):
        j = roll(i + 1)
        deck[i], deck[j] = deck[j], deck[i]
    following = 0


def hit(hand: Hand) -> None:
    global following
    card = deck[following]
    following += 1
    hand.cards += 1
    if card == 1:
        hand.points += 11
        hand.aces += 1
    elif card in (11, 12, 13):
        hand.points += 10
    else:
        hand.points += card
    while hand.points > 21 and hand.aces > 0:
        hand.points -= 10
        hand.aces -= 1


def play(stand: int) -> Hand:
    hand = Hand()
    while hand.points < stand:
        hit(hand)
    return hand


def main() -> None:
    for stand in range(12, 21):
        won = tied = lost = naturals = 0
        for _ in range(HANDS):
            if following > CARDS - 52:
                shuffle()
            player = play(stand)
            if player.points > 21:
                lost += 1
                continue
            if player.points == 21 and player.cards == 2:
                naturals += 1
            dealer = play(17)
            if dealer.points > 21 or player.points > dealer.points:
                won += 1
            elif player.points == dealer.points:
                tied += 1
            else:
                lost += 1
        print("Plantarse con", stand, "gana", won, "empata", tied, "pierde", lost, "naturales", naturals)


main()
