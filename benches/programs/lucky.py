"""Sieves the lucky numbers, which are struck out by position, and counts the pairs that differ by two."""
LIMIT = 500000


def strike(every, left, numbers):
    target = struck = every - 1
    for i in range(every - 1, left):
        if i == struck:
            struck += every
        else:
            numbers[target] = numbers[i]
            target += 1
    return target


def main():
    numbers = list(range(1, LIMIT, 2))
    left = len(numbers)
    i = 1
    while numbers[i] <= left:
        left = strike(numbers[i], left, numbers)
        i += 1
    twins = sum(numbers[i] - numbers[i - 1] == 2 for i in range(1, left))
    print(f"Números de la suerte: {left}")
    print(f"El mayor: {numbers[left - 1]}")
    print(f"Parejas de gemelos: {twins}")


main()
