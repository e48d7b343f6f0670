WORDS = ["El", "aldeano", "esconde", "esmeraldas", "en", "la", "Aldea,", "Steve."]

seed = 3


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def encipher(text: str, key: int) -> str:
    result = ""
    for c in text:
        if "a" <= c <= "z":
            c = chr(97 + (ord(c) - 97 + key) % 26)
        elif "A" <= c <= "Z":
            c = chr(65 + (ord(c) - 65 + key) % 26)
        result += c
    return result


def score(text: str) -> int:
    points = 0
    for c in text:
        match c.lower():
            case "e":
                points += 3
            case "a":
                points += 2
            case "o" | "s":
                points += 1
    return points


def main() -> None:
    broken = total = 0
    for _ in range(10000):
        message = ""
        for _ in range(12):
            message += WORDS[random_below(8)] + " "
        secret = encipher(message, 1 + random_below(25))

        best, most = "", -1
        for key in range(26):
            attempt = encipher(secret, key)
            points = score(attempt)
            if points > most:
                best, most = attempt, points
        total += most
        if best == message:
            broken += 1
    print(broken, total)


main()
