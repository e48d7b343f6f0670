WORDS = 110000
seed = 19


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    word = ""
    for _ in range(3 + random_below(4)):
        word += "aeosrnlcmt"[random_below(10)]
    return word


def signature(word: str) -> str:
    letters = list(word)
    for end in range(len(letters) - 1, 0, -1):
        for i in range(end):
            if letters[i] > letters[i + 1]:
                letters[i], letters[i + 1] = letters[i + 1], letters[i]
    return "".join(letters)


def search(items: list[str], key: str) -> int:
    low, high = 0, len(items)
    while low < high:
        middle = (low + high) // 2
        if items[middle] < key:
            low = middle + 1
        else:
            high = middle
    return low


def main() -> None:
    signatures, distinct = [], set()
    for _ in range(WORDS):
        letters = signature(invent())
        signatures.append(letters)
        distinct.add(letters)

    families = sorted(distinct)
    members = [0] * len(families)
    for letters in signatures:
        members[search(families, letters)] += 1

    largest = lonely = 0
    for k, count in enumerate(members):
        if count > members[largest]:
            largest = k
        if count == 1:
            lonely += 1
    print("Familias:", len(families))
    print("De una sola palabra:", lonely)
    print("La mayor es", families[largest], "con", members[largest])


main()
