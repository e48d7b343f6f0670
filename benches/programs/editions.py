# Compares two editions of a text by their longest common subsequence and prints what was dropped and added.
ROOM = 200
PARAGRAPHS = 2600
WORDS = ["el", "molino", "viejo", "de", "la", "sierra", "muele", "trigo", "cuando", "sopla", "viento", "sur"]
seed = 1605
common = [[0] * ROOM for _ in range(ROOM)]


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def compose() -> str:
    text = WORDS[random_below(12)]
    while len(text) < 120:
        text += " " + WORDS[random_below(12)]
    return text[0].upper() + text[1:]


def copy_with_slips(text: str) -> str:
    copy = ""
    for c in text:
        slip = random_below(40)
        if slip == 1:
            copy += chr(ord("a") + random_below(26))
        elif slip == 2:
            copy += c + c
        elif slip != 0:
            copy += c
    return copy


def fill(old: str, new: str) -> None:
    n, m = len(old), len(new)
    for i in range(n, -1, -1):
        for j in range(m, -1, -1):
            if i == n or j == m:
                common[i][j] = 0
            elif old[i] == new[j]:
                common[i][j] = common[i + 1][j + 1] + 1
            elif common[i + 1][j] >= common[i][j + 1]:
                common[i][j] = common[i + 1][j]
            else:
                common[i][j] = common[i][j + 1]


def mark(old: str, new: str) -> str:
    n, m = len(old), len(new)
    i = j = 0
    marks = ""
    while i < n or j < m:
        if i < n and j < m and old[i] == new[j]:
            marks += old[i]
            i += 1
            j += 1
        elif j == m or (i < n and common[i + 1][j] >= common[i][j + 1]):
            marks += "[" + old[i] + "]"
            i += 1
        else:
            marks += "<" + new[j] + ">"
            j += 1
    return marks


def main() -> None:
    for paragraph in range(1, PARAGRAPHS + 1):
        old = compose()
        new = copy_with_slips(old)
        fill(old, new)
        print(f"{paragraph} ({common[0][0]} en común): {mark(old, new)}")


main()
