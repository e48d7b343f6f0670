"""A sawmill charges each cut by the length of the piece: finds with a table the cheapest order of cuts for each log."""
LOGS = 880
seed = 1593


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 2731) % 1000003
    return seed % n


def least_cost(marks: list[int]) -> int:
    n = len(marks)
    cost = [[0] * n for _ in range(n)]
    for span in range(2, n):
        for i in range(n - span):
            j = i + span
            least = 1000000000
            for k in range(i + 1, j):
                if cost[i][k] + cost[k][j] < least:
                    least = cost[i][k] + cost[k][j]
            cost[i][j] = least + marks[j] - marks[i]
    return cost[0][n - 1]


def cost_in_order(marks: list[int]) -> int:
    total = 0
    for i in range(len(marks) - 2):
        total += marks[-1] - marks[i]
    return total


def main() -> None:
    for trunk in range(1, LOGS + 1):
        marks = [0]
        pieces = 40 + roll(80)
        for i in range(pieces):
            marks.append(marks[i] + 5 + roll(60))
        print(f"Tronco {trunk}: {pieces} piezas por {least_cost(marks)} en vez de {cost_in_order(marks)}")


main()
