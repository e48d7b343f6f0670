# A tournament's standings after each round: Shell sort by souls and then by name.
PLAYERS = 16000
ROUNDS = 30
SYLLABLES = ["ar", "be", "do", "el", "fi", "go", "lu", "ma", "ne", "or", "si", "tu"]


class Player:
    def __init__(self) -> None:
        self.name = ""
        self.souls = 0


seed = 86


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 71) % 1000003
    return seed % n


def precedes(one: Player, other: Player) -> bool:
    if one.souls != other.souls:
        return one.souls > other.souls
    return one.name < other.name


def sort(table: list[Player]) -> None:
    gap = 1
    while gap < len(table) // 3:
        gap = 3 * gap + 1
    while gap > 0:
        for i in range(gap, len(table)):
            current = table[i]
            j = i
            while j >= gap and precedes(current, table[j - gap]):
                table[j] = table[j - gap]
                j -= gap
            table[j] = current
        gap //= 3


def main() -> None:
    table = [Player() for _ in range(PLAYERS)]
    for player in table:
        while len(player.name) < 8:
            player.name += SYLLABLES[random_below(12)]
    for number in range(1, ROUNDS + 1):
        for player in table:
            player.souls += random_below(100)
        sort(table)
        print(f"Ronda {number}:", *(f"{player.name} {player.souls}" for player in table[:5]))


main()
