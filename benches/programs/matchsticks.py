"""Decides by recursion who wins a game of taking matchsticks from two piles, and counts the positions visited."""
FIRST = 11
SECOND = 7
visits = 0


def wins(a: int, b: int) -> bool:
    global visits
    visits += 1
    for k in range(1, 4):
        if k <= a and not wins(a - k, b):
            return True
        if k <= b and not wins(a, b - k):
            return True
    return a > 0 and b > 0 and not wins(a - 1, b - 1)


def main() -> None:
    global visits
    for a in range(FIRST + 1):
        row = ""
        visits = 0
        for b in range(SECOND + 1):
            row += "G" if wins(a, b) else "."
        print(f"{a}: {row} tras {visits} posiciones")


main()
