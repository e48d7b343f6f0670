# Ranked-choice elections: each round drops the last candidate, until one has a majority.
VILLAGES = 150
VOTERS = 5000
CANDIDATES = 8
NAMES = ["Ana", "Beto", "Carla", "Dario", "Elena", "Fabio", "Gina", "Hugo"]
seed = 2024


class Ballot:
    def __init__(self, weight):
        self.weight = weight
        self.order = [0] * CANDIDATES


def random_below(n):
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def vote():
    ballot = Ballot(1 + random_below(3))
    for i in range(CANDIDATES):
        j = random_below(i + 1)
        ballot.order[i] = ballot.order[j]
        ballot.order[j] = i
    return ballot


def favourite(ballot, out):
    i = 0
    while out[ballot.order[i]]:
        i += 1
    return ballot.order[i]


def main():
    previous = set()
    for village in range(1, VILLAGES + 1):
        box = [vote() for _ in range(VOTERS)]
        out = [False] * CANDIDATES
        dropped = set()
        while True:
            votes = [0] * CANDIDATES
            total = 0
            for ballot in box:
                votes[favourite(ballot, out)] += ballot.weight
                total += ballot.weight
            running = [c for c in range(CANDIDATES) if not out[c]]
            best = max(running, key=lambda c: votes[c])
            worst = min(running, key=lambda c: votes[c])
            if 2 * votes[best] > total:
                print(f"Aldea {village}: gana {NAMES[best]} con {votes[best]} de {total}")
                break
            out[worst] = True
            dropped.add(NAMES[worst])
        print("Vuelven a quedar fuera: {" + ", ".join(sorted(dropped & previous)) + "}")
        previous = dropped


main()
