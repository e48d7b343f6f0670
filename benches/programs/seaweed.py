PLANTS = 450
STAGES = 7
SHOOTS = ["F[+X][-X]FX", "F-[[X]+X]+F[+FX]-X", "F[+X]F[-X]+X", "F[-X]X[+X]F[X]"]
STEP_X = [0, 1, 1, 1, 0, -1, -1, -1]
STEP_Y = [1, 1, 0, -1, -1, -1, 0, 1]

seed = 77


def random_below(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def grow(plant: str) -> str:
    parts = []
    for letter in plant:
        if letter == "X":
            parts.append(SHOOTS[random_below(4)])
        elif letter == "F":
            parts.append("FF")
        else:
            parts.append(letter)
    return "".join(parts)


def measure(number: int, plant: str) -> None:
    stack = []
    x = y = heading = 0
    buds = top = left = right = 0
    for letter in plant:
        if letter == "F":
            x += STEP_X[heading]
            y += STEP_Y[heading]
            if y > top:
                top = y
            if x < left:
                left = x
            if x > right:
                right = x
        elif letter == "+":
            heading = (heading + 1) % 8
        elif letter == "-":
            heading = (heading + 7) % 8
        elif letter == "[":
            stack.append((x, y, heading))
        elif letter == "]":
            x, y, heading = stack.pop()
        else:
            buds += 1
    print(f"Alga {number}: {len(plant)} letras, {buds} yemas, {top} de alto y {right - left} de ancho")


def main() -> None:
    for number in range(1, PLANTS + 1):
        plant = "X"
        for _ in range(STAGES):
            plant = grow(plant)
        measure(number, plant)


main()
