"""Scores how easy some texts are to read by counting their sentences, words and vowel groups."""
TEXTS = 4200
WORDS = 300
VOCABULARY = ["el", "la", "de", "que", "un", "minero", "cueva", "antorcha", "construye", "puente",
              "lentamente", "aldeano", "trigo", "subterraneo", "encuentra", "oscuridad"]
seed = 314


def draw(limit):
    global seed
    seed = seed * 48271 % 2147483647
    return seed % limit


def compose(sentence_length):
    parts = []
    for i in range(1, WORDS + 1):
        parts.append(VOCABULARY[draw(len(VOCABULARY))])
        parts.append(". " if i == WORDS or draw(sentence_length) == 0 else " ")
    return "".join(parts)


def ease(text):
    sentences = words = syllables = 0
    previous = " "
    for c in text:
        if c == ".":
            sentences += 1
        if c.isalpha() and previous == " ":
            words += 1
        if c in "aeiou" and previous not in "aeiou":
            syllables += 1
        previous = c
    return 207 - 62 * syllables // words - words // sentences


def main():
    easy = normal = hard = total = 0
    for t in range(TEXTS):
        score = ease(compose(5 + t % 30))
        total += score
        if score >= 65:
            easy += 1
        elif score >= 50:
            normal += 1
        else:
            hard += 1
    print(f"Fáciles: {easy} Normales: {normal} Difíciles: {hard}")
    print(f"Nota media: {total // TEXTS}")


main()
