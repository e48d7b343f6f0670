SUMS = 40000
PRIME = 1000003
SIGNS = "+-*"
seed = 17
line = ""
pos = 0


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent(level: int) -> str:
    if level == 0:
        return str(random_below(1000))
    text = f"{invent(level - 1)} {SIGNS[random_below(3)]} {invent(random_below(level))}"
    return f"({text})" if random_below(2) == 0 else text


def peek() -> str:
    global pos
    while pos < len(line) and line[pos] == " ":
        pos += 1
    return "=" if pos == len(line) else line[pos]


def factor() -> int:
    global pos
    value = 0
    if peek() == "(":
        pos += 1
        value = addition()
        pos += 1
    else:
        while pos < len(line) and line[pos].isdigit():
            value = value * 10 + int(line[pos])
            pos += 1
    return value


def product() -> int:
    global pos
    value = factor()
    while peek() == "*":
        pos += 1
        value = value * factor() % PRIME
    return value


def addition() -> int:
    global pos
    value = product()
    while True:
        sign = peek()
        if sign == "+":
            pos += 1
            value = (value + product()) % PRIME
        elif sign == "-":
            pos += 1
            value = (value - product() + PRIME) % PRIME
        else:
            return value


def main() -> None:
    global line, pos
    total = letters = 0
    for i in range(SUMS):
        line = invent(6)
        pos = 0
        value = addition()
        total += value
        letters += len(line)
        if i < 3:
            print(f"{line} = {value}")
    print(f"{letters} letras, total {total}")


main()
