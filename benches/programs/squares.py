"""Finds the numbers that are a sum of two squares in more ways than any number before them."""
LIMIT = 120000


def whole_root(n):
    root = 0
    while (root + 1) * (root + 1) <= n:
        root += 1
    return root


def ways(n):
    count, low, high = 0, 1, whole_root(n)
    while low <= high:
        total = low * low + high * high
        if total == n:
            count += 1
            low += 1
            high -= 1
        elif total < n:
            low += 1
        else:
            high -= 1
    return count


def main():
    record = expressible = 0
    for n in range(1, LIMIT + 1):
        count = ways(n)
        if count > 0:
            expressible += 1
        if count > record:
            record = count
            print(f"Nueva marca en {n}: {count}")
    print(f"Hasta {LIMIT} hay {expressible} sumas de dos cuadrados")


main()
