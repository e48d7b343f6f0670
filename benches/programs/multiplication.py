"""Prints a workbook of long multiplications, worked step by step and aligned on the right."""
EXERCISES = 70000
WIDTH = 12
seed = 144


def draw(low, high):
    global seed
    seed = seed * 48271 % 2147483647
    return low + seed % (high - low + 1)


def solve(a, b):
    print(str(a).rjust(WIDTH))
    print("x" + str(b).rjust(WIDTH - 1))
    print("------------")
    width, rest = WIDTH, b
    while rest > 0:
        print(str(a * (rest % 10)).rjust(width))
        width -= 1
        rest //= 10
    print("------------")
    print(str(a * b).rjust(WIDTH))


def main():
    for n in range(1, EXERCISES + 1):
        a = draw(100, 99999)
        b = draw(12, 9999)
        print(f"Ejercicio {n}: {a} por {b}")
        solve(a, b)
        print()


main()
