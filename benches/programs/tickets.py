SERIES = 140
RUN = 10000


def digit_sum(n: int) -> int:
    return n if n < 10 else n % 10 + digit_sum(n // 10)


def root(n: int) -> int:
    r, following = n, (n + 1) // 2
    while following < r:
        r = following
        following = (r + n // r) // 2
    return r


def two_squares(n: int) -> bool:
    low, high = 0, root(n)
    while low <= high:
        total = low * low + high * high
        if total == n:
            return True
        if total < n:
            low += 1
        else:
            high -= 1
    return False


def main() -> None:
    for series in range(SERIES):
        lucky = winners = 0
        for ticket in range(series * RUN, (series + 1) * RUN):
            if digit_sum(ticket // 1000) == digit_sum(ticket % 1000):
                lucky += 1
                if two_squares(ticket):
                    winners += 1
        print(f"Serie {series}: {lucky} de la suerte, {winners} con premio")


main()
