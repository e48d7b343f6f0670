"""Makes up surnames, spells each as it sounds and counts those that the ear confuses with the ones on a list."""
SURNAMES = 500000
ONSETS = ["b", "v", "c", "z", "s", "g", "j", "ll", "y", "h", "ch", "r", "m", "n", "l", "qu"]
VOWELS = "aeiou"
WANTED = ["vaca", "cano", "llanes", "gimenez", "chavez", "olla", "quiroz", "celaya"]
seed = 1918


def roll(limit: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def invent() -> str:
    surname = ""
    for _ in range(2 + roll(3)):
        surname += ONSETS[roll(len(ONSETS))] + VOWELS[roll(5)]
    if roll(3) == 0:
        surname += "z"
    return surname


def sound(word: str) -> str:
    key = ""
    i = 0
    while i < len(word):
        letter = word[i]
        following = word[i + 1] if i + 1 < len(word) else ""
        soft = following == "e" or following == "i"
        if letter == "v":
            key += "b"
        elif letter == "z":
            key += "s"
        elif letter == "q":
            key += "k"
            i += 1
        elif letter == "c":
            key += "x" if following == "h" else "s" if soft else "k"
        elif letter == "g":
            key += "j" if soft else "g"
        elif letter == "l" and following == "l":
            key += "y"
            i += 1
        elif letter != "h":
            key += letter
        i += 1
    return key


def main() -> None:
    keys = [sound(wanted) for wanted in WANTED]
    alike = [0] * len(WANTED)
    faithful = 0
    for _ in range(SURNAMES):
        surname = invent()
        key = sound(surname)
        if key == surname:
            faithful += 1
        for w in range(len(keys)):
            if key == keys[w] and surname != WANTED[w]:
                alike[w] += 1

    for w in range(len(keys)):
        print(f"{WANTED[w]} suena {keys[w]}, igual que otros {alike[w]}")
    print(f"Se escriben como suenan: {faithful}")


main()
