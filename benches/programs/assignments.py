# Gives each knight one task at the least total cost, by backtracking over a cost matrix.
KNIGHTS = 12
CASES = 10


class Search:
    def __init__(self):
        self.best = 1000000
        self.visits = 0


def assign(costs, taken, state, knight, spent):
    state.visits += 1
    if spent >= state.best:
        return
    if knight == KNIGHTS:
        state.best = spent
        return
    for task in range(KNIGHTS):
        if not taken[task]:
            taken[task] = True
            assign(costs, taken, state, knight + 1, spent + costs[knight][task])
            taken[task] = False


def main():
    seed = 361
    for number in range(1, CASES + 1):
        costs = [[0] * KNIGHTS for _ in range(KNIGHTS)]
        for i in range(KNIGHTS):
            for j in range(KNIGHTS):
                seed = (seed * 1597 + 51) % 1000033
                costs[i][j] = 1 + seed % 99
        state = Search()
        assign(costs, [False] * KNIGHTS, state, 0, 0)
        print(f"Caso {number}: costo {state.best} tras {state.visits} visitas")


main()
