DIGITS = 6
FROM = 100000
TO = 170000


def following(n: int) -> int:
    digits = [0] * DIGITS
    for i in range(DIGITS):
        digits[i] = n % 10
        n //= 10
    for top in range(DIGITS - 1, 0, -1):
        for i in range(top):
            if digits[i] > digits[i + 1]:
                digits[i], digits[i + 1] = digits[i + 1], digits[i]
    least = most = 0
    for i in range(DIGITS):
        least = least * 10 + digits[i]
        most = most * 10 + digits[DIGITS - 1 - i]
    return most - least


def meeting(n: int) -> int:
    tortoise = hare = n
    while True:
        tortoise = following(tortoise)
        hare = following(following(hare))
        if tortoise == hare:
            return tortoise


def main() -> None:
    fixed = cycles = total = 0
    for n in range(FROM, TO):
        last = meeting(n)
        total += last
        if following(last) == last:
            fixed += 1
        else:
            cycles += 1
    print(f"{fixed} acaban en un número fijo y {cycles} en un ciclo")
    print(f"Suma de los encuentros: {total}")


main()
