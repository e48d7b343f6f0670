CHANTS = 40
CAPACITY = 8000
WORDS = ["sol", "alma", "fuego", "ceniza", "sombra", "llama", "rey", "abismo"]

seed = 8


def random_below(n: int) -> int:
    global seed
    seed = (seed * 2011 + 773) % 1000003
    return seed % n


def shared(chant: str, i: int, j: int) -> int:
    n = 0
    while chant[i + n] == chant[j + n]:
        n += 1
    return n


def precedes(chant: str, i: int, j: int) -> bool:
    n = shared(chant, i, j)
    return chant[i + n] < chant[j + n]


def sort(chant: str, order: list[int], copy: list[int], low: int, high: int) -> None:
    if high - low < 2:
        return
    middle = (low + high) // 2
    sort(chant, order, copy, low, middle)
    sort(chant, order, copy, middle, high)
    i, j = low, middle
    for k in range(low, high):
        if j == high or (i < middle and precedes(chant, order[i], order[j])):
            copy[k] = order[i]
            i += 1
        else:
            copy[k] = order[j]
            j += 1
    order[low:high] = copy[low:high]


def main() -> None:
    copy = [0] * CAPACITY
    for number in range(1, CHANTS + 1):
        chant = ""
        while len(chant) < CAPACITY - 10:
            chant += WORDS[random_below(8)] + " "
        chant += "."
        order = list(range(len(chant)))
        sort(chant, order, copy, 0, len(chant))
        longest = start = 0
        for i in range(1, len(chant)):
            n = shared(chant, order[i - 1], order[i])
            if n > longest:
                longest = n
                start = order[i]
        print(f"Cántico {number}: [{chant[start:start + longest]}]")


main()
