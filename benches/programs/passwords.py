# Makes up passwords and scores them by length, kinds of character and parts that are easy to guess.
USERS = 30000
SITES = 8
KEYS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#%&*+-"
COMMON = ["clave", "admin", "1234", "qwerty", "hola"]
seed = 4242


def random_below(n: int) -> int:
    global seed
    seed = seed * 16807 % 2147483647
    return seed % n


def make_up() -> str:
    password = ""
    wanted = 6 + random_below(12)
    while len(password) < wanted:
        if random_below(40) == 0:
            password += COMMON[random_below(len(COMMON))]
        else:
            password += KEYS[random_below(len(KEYS))]
    return password


def score(password: str) -> int:
    digits = upper = lower = signs = 0
    points = 4 * len(password)
    for i, c in enumerate(password):
        if c.isdigit():
            digits += 1
        elif c.isupper():
            upper += 1
        elif c.islower():
            lower += 1
        else:
            signs += 1
        if i > 0 and c == password[i - 1]:
            points -= 5
    if digits > 0 and upper > 0 and lower > 0:
        points += 15
    points += 6 * signs
    for word in COMMON:
        if word in password:
            points -= 30
    return points


def main() -> None:
    for site in range(1, SITES + 1):
        weak = strong = record = 0
        best = ""
        for _ in range(USERS):
            password = make_up()
            points = score(password)
            if points < 40:
                weak += 1
            elif points >= 80:
                strong += 1
            if points > record:
                record = points
                best = password
        print("Sede", site, "débiles", weak, "fuertes", strong, "mejor", best, record)


main()
