"""A croupier swaps dice on the sly: Viterbi's algorithm guesses which one made each throw."""
NIGHTS = 3000
THROWS = 300
DICE = 4
SWAP = [
    [0.94, 0.02, 0.02, 0.02],
    [0.06, 0.90, 0.02, 0.02],
    [0.06, 0.02, 0.90, 0.02],
    [0.08, 0.02, 0.02, 0.88],
]
FACES = [
    [0.17, 0.17, 0.16, 0.16, 0.17, 0.17],
    [0.08, 0.08, 0.08, 0.08, 0.08, 0.60],
    [0.55, 0.25, 0.05, 0.05, 0.05, 0.05],
    [0.04, 0.04, 0.42, 0.42, 0.04, 0.04],
]
seed = 777


def draw(chances: list[float]) -> int:
    global seed
    seed = (seed * 2055 + 911) % 1000003
    rest = seed / 1000003
    i = 0
    while i < len(chances) - 1 and rest >= chances[i]:
        rest -= chances[i]
        i += 1
    return i


def count_hits(faces: list[int], used: list[int]) -> int:
    best = [1.0, 0.0, 0.0, 0.0]
    origin = []
    for t in range(THROWS):
        following = [0.0] * DICE
        source = [0] * DICE
        for d in range(DICE):
            for before in range(DICE):
                p = best[before] * SWAP[before][d] * FACES[d][faces[t]]
                if p > following[d]:
                    following[d] = p
                    source[d] = before
        best = following
        origin.append(source)
    die = hits = 0
    for d in range(1, DICE):
        if best[d] > best[die]:
            die = d
    for t in range(THROWS - 1, -1, -1):
        if die == used[t]:
            hits += 1
        die = origin[t][die]
    return hits


def main() -> None:
    total = 0
    for night in range(1, NIGHTS + 1):
        faces, used = [], []
        die = 0
        for _ in range(THROWS):
            die = draw(SWAP[die])
            used.append(die)
            faces.append(draw(FACES[die]))
        total += count_hits(faces, used)
        if night % 100 == 0:
            print(f"Tras {night} noches: {total} aciertos en {night * THROWS} tiradas")


main()
