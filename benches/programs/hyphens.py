# Makes up words, splits them into syllables with hyphens and counts how many there are of each length.
WORDS = 540000
ONSETS = ["b", "c", "d", "f", "l", "m", "n", "p", "r", "s", "t", "ch", "br", "cl", "pl", "tr"]
NUCLEI = ["a", "e", "i", "o", "u", "a", "e", "o", "ia", "ue", "ea", "eo"]
CODAS = "nsrl"
seed = 1492


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    word = ""
    for _ in range(1 + random_below(4)):
        word += ONSETS[random_below(len(ONSETS))] + NUCLEI[random_below(len(NUCLEI))]
        if random_below(4) == 0:
            word += CODAS[random_below(len(CODAS))]
    return word


def is_strong(letter: str) -> bool:
    return letter in "aeo"


def is_vowel(letter: str) -> bool:
    return letter in "aeiou"


def go_together(a: str, b: str) -> bool:
    if b == "h":
        return a == "c"
    if b in "lr":
        return a == b or a in "bcfpt"
    return False


def starts_syllable(word: str, i: int) -> bool:
    if is_vowel(word[i]):
        return is_strong(word[i]) and is_strong(word[i - 1])
    if i + 1 == len(word) or go_together(word[i - 1], word[i]):
        return False
    return is_vowel(word[i + 1]) or go_together(word[i], word[i + 1])


def hyphenate(word: str) -> str:
    result = ""
    start = 0
    for i in range(1, len(word)):
        if starts_syllable(word, i):
            result += word[start:i] + "-"
            start = i
    return result + word[start:]


def main() -> None:
    counts = [0] * 9
    longest = ""
    for n in range(1, WORDS + 1):
        word = invent()
        split = hyphenate(word)
        counts[len(split) - len(word) + 1] += 1
        if len(split) > len(longest):
            longest = split
        if n % 20000 == 0:
            print(word, "se separa", split)
    for s in range(1, 9):
        print("De", s, "sílabas:", counts[s])
    print("La más larga:", longest)


main()
