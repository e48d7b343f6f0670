# Makes up sentences, counts those that use the whole alphabet and notes which letters the others lack.
LETTERS = "abcdefghijklmnopqrstuvwxyz"
SENTENCES = 75000
seed = 2718


def roll(n):
    global seed
    seed = seed * 39373 % 2147483647
    return seed % n


def compose(words):
    sentence = ""
    for w in range(words):
        if w > 0:
            sentence += " "
        for _ in range(2 + roll(7)):
            sentence += LETTERS[roll(26)]
    return sentence + "."


def letters_of(sentence):
    return {c for c in sentence if c.isalpha()}


def main():
    alphabet = letters_of(LETTERS)
    absences = [0] * 26
    pangrams = 0
    shortest = ""
    for _ in range(SENTENCES):
        sentence = compose(12 + roll(20))
        missing = alphabet - letters_of(sentence)
        if not missing:
            pangrams += 1
            if not shortest or len(sentence) < len(shortest):
                shortest = sentence
        else:
            for i in range(26):
                if LETTERS[i] in missing:
                    absences[i] += 1
    print("Pangramas:", pangrams)
    print("El más corto:", shortest)
    for i in range(26):
        print(LETTERS[i], "falta en", absences[i])


main()
