"""Merge sorts a bank's entries by account and day, and walks each account looking for overdrafts."""
ENTRIES = 40000
ACCOUNTS = 1500
MONTHS = 12
seed = 1494


class Date:
    def __init__(self, day: int, hour: int) -> None:
        self.day = day
        self.hour = hour


class Entry:
    def __init__(self, account: int, date: Date, amount: int) -> None:
        self.account = account
        self.date = date
        self.amount = amount


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def before(a: Entry, b: Entry) -> bool:
    if a.account != b.account:
        return a.account < b.account
    if a.date.day != b.date.day:
        return a.date.day < b.date.day
    return a.date.hour < b.date.hour


def sort(book: list[Entry], copy: list[Entry], start: int, end: int) -> None:
    if end - start < 2:
        return
    middle = (start + end) // 2
    sort(book, copy, start, middle)
    sort(book, copy, middle, end)
    i, j = start, middle
    for k in range(start, end):
        if i == middle or (j < end and before(book[j], book[i])):
            copy[k] = book[j]
            j += 1
        else:
            copy[k] = book[i]
            i += 1
    book[start:end] = copy[start:end]


def main() -> None:
    balances = [0] * ACCOUNTS
    for month in range(1, MONTHS + 1):
        book = [Entry(roll(ACCOUNTS), Date(1 + roll(30), roll(24)), roll(1000) - 480) for _ in range(ENTRIES)]
        sort(book, book.copy(), 0, ENTRIES)

        overdrafts = worst = debtor = i = 0
        while i < ENTRIES:
            account = book[i].account
            balance = balances[account]
            while i < ENTRIES and book[i].account == account:
                if balance >= 0 and balance + book[i].amount < 0:
                    overdrafts += 1
                balance += book[i].amount
                if balance < worst:
                    worst = balance
                    debtor = account
                i += 1
            balances[account] = balance
        print(f"Mes {month}: {overdrafts} descubiertos; la cuenta {debtor} llegó a {worst}")


main()
