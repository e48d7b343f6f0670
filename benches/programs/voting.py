# Counts ranked ballots into a matrix of duels and elects whoever wins most duels in each district.
CANDIDATES = 16
VOTERS = 12001
DISTRICTS = 40
seed = 77


def roll(n):
    global seed
    seed = (seed * 1597 + 51) % 1299709
    return seed % n


def shuffle(ballot):
    for i in range(len(ballot) - 1, 0, -1):
        j = roll(i + 1)
        ballot[i], ballot[j] = ballot[j], ballot[i]


def count(duels, ballot):
    for i in range(CANDIDATES):
        for j in range(i + 1, CANDIDATES):
            duels[ballot[i]][ballot[j]] += 1


def wins(duels, a):
    return sum(duels[a][b] > duels[b][a] for b in range(CANDIDATES))


def main():
    for d in range(1, DISTRICTS + 1):
        duels = [[0] * CANDIDATES for _ in range(CANDIDATES)]
        ballot = list(range(CANDIDATES))
        for _ in range(VOTERS):
            shuffle(ballot)
            count(duels, ballot)
        best = 0
        for c in range(1, CANDIDATES):
            if wins(duels, c) > wins(duels, best):
                best = c
        print(f"Distrito {d}: gana el {best} con {wins(duels, best)} duelos")


main()
