"""Invents bank accounts with their check digits, copies them with a slip or two and counts how many are refused."""
BATCHES = 8
ACCOUNTS = 25000
COUNTRIES = ["ES", "CR", "DE", "PT", "GB"]
seed = 97


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def remainder97(text: str) -> int:
    """Each letter is worth two digits, from A, which is 10, onward. Blanks do not count."""
    rest = 0
    for c in text:
        if c.isdigit():
            rest = (rest * 10 + ord(c) - ord("0")) % 97
        elif c.isalpha():
            rest = (rest * 100 + ord(c) - ord("A") + 10) % 97
    return rest


def invent() -> str:
    country = COUNTRIES[roll(5)]
    number = ""
    for i in range(20):
        if i % 4 == 0:
            number += " "
        number += str(roll(10))
    check = 98 - remainder97(number + country + "00")
    return f"{country}{check:02}{number}"


def valid(account: str) -> bool:
    return remainder97(account[4:] + account[:4]) == 1


def main() -> None:
    for batch in range(1, BATCHES + 1):
        refused = 0
        last = ""
        for _ in range(ACCOUNTS):
            account = invent()
            for _ in range(roll(3)):
                i = roll(len(account))
                if account[i].isdigit():
                    account = account[:i] + str(roll(10)) + account[i + 1:]
            if not valid(account):
                refused += 1
                last = account
        print(f"Lote {batch}: {refused} rechazadas, la última {last}")


main()
