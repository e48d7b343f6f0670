# Keeps an auction's bids in a skew heap of linked nodes and gives each lot to the highest.
SESSIONS = 5
BIDS = 45000
seed = 1984


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


class Bid:
    def __init__(self, bidder: int, amount: int) -> None:
        self.bidder = bidder
        self.amount = amount
        self.left: Bid | None = None
        self.right: Bid | None = None


def merge(a: Bid | None, b: Bid | None) -> Bid | None:
    if a is None:
        return b
    if b is None:
        return a
    if b.amount > a.amount:
        return merge(b, a)
    a.left, a.right = merge(a.right, b), a.left
    return a


class Auction:
    def __init__(self) -> None:
        self.top: Bid | None = None

    def place(self, bidder: int, amount: int) -> None:
        self.top = merge(self.top, Bid(bidder, amount))

    def has_bids(self) -> bool:
        return self.top is not None

    def take_best(self) -> Bid:
        best = self.top
        self.top = merge(best.left, best.right)
        return best


def main() -> None:
    for session in range(1, SESSIONS + 1):
        auction = Auction()
        lots = raised = 0
        for bidder in range(1, BIDS + 1):
            auction.place(bidder, 100 + random_below(90000))
            if random_below(3) == 0:
                raised += auction.take_best().amount
                lots += 1

        refunded = last = 0
        while auction.has_bids():
            bid = auction.take_best()
            refunded += bid.amount
            last = bid.bidder
        print(f"Sesión {session}: {lots} lotes por {raised}; se devuelven {refunded}, al final al postor {last}")


main()
