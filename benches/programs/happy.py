LIMIT = 200000


def following(n: int) -> int:
    total = 0
    while n > 0:
        digit = n % 10
        total += digit * digit
        n //= 10
    return total


def is_happy(n: int) -> bool:
    seen = set()
    while n != 1:
        if n in seen:
            return False
        seen.add(n)
        n = following(n)
    return True


def main() -> None:
    happy = streak = best = 0
    for n in range(1, LIMIT + 1):
        if is_happy(n):
            happy += 1
            streak += 1
            if streak > best:
                best = streak
                print("Racha de", streak, "desde el", n - streak + 1)
        else:
            streak = 0
        if n % 50000 == 0:
            print("Hasta", n, "hay", happy)


main()
