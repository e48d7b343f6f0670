"""Uses a table to find where the parentheses go so that a chain of matrices takes the fewest products."""
CHAINS = 24
MATRICES = 200
seed = 73


def roll(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12347) % 1000033
    return seed % n


def nesting(cut: list[list[int]], i: int, j: int) -> int:
    if i == j:
        return 0
    return max(nesting(cut, i, cut[i][j]), nesting(cut, cut[i][j] + 1, j)) + 1


def solve(chain: int, sides: list[int]) -> None:
    n = len(sides) - 1
    cost = [[0] * n for _ in range(n)]
    cut = [[0] * n for _ in range(n)]
    for length in range(2, n + 1):
        for i in range(n - length + 1):
            j = i + length - 1
            cost[i][j] = 2147483647
            for k in range(i, j):
                attempt = cost[i][k] + cost[k + 1][j] + sides[i] * sides[k + 1] * sides[j + 1]
                if attempt < cost[i][j]:
                    cost[i][j] = attempt
                    cut[i][j] = k
    print(f"Cadena {chain}: {cost[0][n - 1]} productos, {nesting(cut, 0, n - 1)} niveles")


def main() -> None:
    for chain in range(1, CHAINS + 1):
        solve(chain, [5 + roll(95) for _ in range(MATRICES + 1)])


main()
