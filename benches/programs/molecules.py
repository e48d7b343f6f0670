# Makes up chemical formulas with brackets and reads them letter by letter to work out their mass.
FORMULAS = 200000
SYMBOLS = ["H", "C", "N", "O", "Na", "Mg", "S", "Cl", "Ca", "Fe"]
MASSES = [1, 12, 14, 16, 23, 24, 32, 35, 40, 56]
seed = 1869


def roll(n: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % n


def invent(level: int) -> str:
    formula = ""
    for _ in range(2 + roll(3)):
        if level < 2 and roll(5) == 0:
            formula += "(" + invent(level + 1) + ")"
        else:
            formula += SYMBOLS[roll(len(SYMBOLS))]
        times = 1 + roll(12)
        if times > 1:
            formula += str(times)
    return formula


def mass(formula: str) -> int:
    stack = [0]
    i = 0
    while i < len(formula):
        letter = formula[i]
        i += 1
        if letter == "(":
            stack.append(0)
            continue
        if letter == ")":
            part = stack.pop()
        else:
            symbol = letter
            if i < len(formula) and "a" <= formula[i] <= "z":
                symbol += formula[i]
                i += 1
            part = MASSES[SYMBOLS.index(symbol)]
        times = 0
        while i < len(formula) and "0" <= formula[i] <= "9":
            times = times * 10 + int(formula[i])
            i += 1
        stack[-1] += part * (times or 1)
    return stack[0]


def main() -> None:
    total = heaviest = 0
    for n in range(1, FORMULAS + 1):
        formula = invent(0)
        weight = mass(formula)
        total += weight
        if weight > heaviest:
            heaviest = weight
            print(f"La más pesada hasta la {n}: {formula} con {weight}")
    print("Masa total:", total)


main()
