VERBS = 80000
CONSONANTS = "bcdfglmnprstvz"
VOWELS = "aeiou"
PERSONS = ["yo", "tú", "ella", "nosotros", "vosotros", "ellas"]
TENSES = ["presente", "pretérito", "subjuntivo"]
ENDINGS = [
    [["o", "as", "a", "amos", "áis", "an"],
     ["é", "aste", "ó", "amos", "asteis", "aron"],
     ["e", "es", "e", "emos", "éis", "en"]],
    [["o", "es", "e", "emos", "éis", "en"],
     ["í", "iste", "ió", "imos", "isteis", "ieron"],
     ["a", "as", "a", "amos", "áis", "an"]],
    [["o", "es", "e", "imos", "ís", "en"],
     ["í", "iste", "ió", "imos", "isteis", "ieron"],
     ["a", "as", "a", "amos", "áis", "an"]],
]
BEFORE_E = {"c": "qu", "g": "gu", "z": "c"}
BEFORE_A = {"c": "zc", "g": "j"}

seed = 5


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent() -> str:
    verb = ""
    for _ in range(1 + random_below(3)):
        verb += CONSONANTS[random_below(len(CONSONANTS))]
        verb += VOWELS[random_below(5)]
    verb += CONSONANTS[random_below(len(CONSONANTS))]
    return verb + VOWELS[random_below(3)] + "r"


def conjugate(verb: str, ending: str) -> str:
    last = verb[-3]
    first = verb[-2] == "a"
    if first and ending[0] in "eé":
        last = BEFORE_E.get(last, last)
    elif not first and ending[0] in "aáo":
        last = BEFORE_A.get(last, last)
    return verb[:-3] + last + ending


def main() -> None:
    for v in range(1, VERBS + 1):
        verb = invent()
        group = VOWELS.index(verb[-2])
        print(f"{v}. {verb.upper()} (conjugación {group + 1})")
        for tense, endings in zip(TENSES, ENDINGS[group]):
            forms = [f"{person} {conjugate(verb, ending)}" for person, ending in zip(PERSONS, endings)]
            print(f"  {tense}: " + ", ".join(forms))


main()
