"""Measures each amount of water with two jugs, always filling the same one, and finds the amount that takes most steps."""
FIRST = 180
LAST = 192


def gcd(a: int, b: int) -> int:
    while b != 0:
        a, b = b, a % b
    return a


def steps(holds_a: int, holds_b: int, goal: int) -> int:
    a = b = count = 0
    while a != goal and b != goal:
        if a == 0:
            a = holds_a
        elif b == holds_b:
            b = 0
        else:
            poured = a if a < holds_b - b else holds_b - b
            a -= poured
            b += poured
        count += 1
    return count


def main() -> None:
    for big in range(FIRST, LAST + 1):
        total = worst = worst_small = worst_goal = 0
        for small in range(2, big):
            if gcd(big, small) != 1:
                continue
            for goal in range(1, small):
                n = min(steps(big, small, goal), steps(small, big, goal))
                total += n
                if n > worst:
                    worst, worst_small, worst_goal = n, small, goal
        print(f"Jarra de {big}: {total} pasos; lo peor es medir {worst_goal} con la de {worst_small}, en {worst}")


main()
