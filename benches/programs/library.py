TITLES = 5000
REQUESTS = 1000000


class Book:
    def __init__(self, title: int) -> None:
        self.title = title
        self.previous: Book | None = None
        self.next: Book | None = None


class Shelf:
    def __init__(self, room: int) -> None:
        self.first: Book | None = None
        self.last: Book | None = None
        self.cards: list[Book | None] = [None] * TITLES
        self.room = room

    def take_out(self, book: Book) -> None:
        if book.previous is None:
            self.first = book.next
        else:
            book.previous.next = book.next
        if book.next is None:
            self.last = book.previous
        else:
            book.next.previous = book.previous
        self.room += 1

    def put_first(self, book: Book) -> None:
        book.previous = None
        book.next = self.first
        if self.first is None:
            self.last = book
        else:
            self.first.previous = book
        self.first = book
        self.room -= 1

    def request(self, title: int) -> bool:
        book = self.cards[title]
        if book is not None:
            self.take_out(book)
            self.put_first(book)
            return True
        if self.room == 0:
            oldest = self.oldest()
            self.cards[oldest.title] = None
            self.take_out(oldest)
        book = Book(title)
        self.cards[title] = book
        self.put_first(book)
        return False

    def oldest(self) -> Book:
        assert self.last is not None
        return self.last


seed = 29


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def main() -> None:
    room = 100
    while room <= 3200:
        shelf = Shelf(room)
        hits = 0
        for _ in range(REQUESTS):
            if shelf.request(random_below(1 + random_below(TITLES))):
                hits += 1
        print(f"Con {room} huecos: {hits} aciertos; el más olvidado es el", shelf.oldest().title)
        room *= 2


main()
