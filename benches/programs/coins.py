MOST = 665

coins: list[int] = [200, 100, 50, 20, 10, 5, 2, 1]


def ways(amount: int, first: int) -> int:
    if first == len(coins) - 1:
        return 1 if amount % coins[first] == 0 else 0
    total = 0
    for rest in range(amount, -1, -coins[first]):
        total += ways(rest, first + 1)
    return total


def pieces(amount: int, first: int) -> int:
    if amount == 0:
        return 0
    return amount // coins[first] + pieces(amount % coins[first], first + 1)


def main() -> None:
    for amount in range(35, MOST + 1, 35):
        print(amount, "céntimos:", ways(amount, 0), "formas; bastan", pieces(amount, 0), "monedas")


main()
