"""Counts how many times the digits of each number must be multiplied until one digit is left."""
LIMIT = 4000000


def digit_product(n):
    product = 1
    while n > 0:
        product *= n % 10
        n //= 10
    return product


def persistence(n):
    steps = 0
    while n >= 10:
        n = digit_product(n)
        steps += 1
    return steps


def main():
    count, first = [0] * 12, [0] * 12
    for n in range(1, LIMIT):
        steps = persistence(n)
        if count[steps] == 0:
            first[steps] = n
        count[steps] += 1
    steps = 0
    while count[steps] > 0:
        print(f"Persistencia {steps}: {count[steps]} números, el primero es {first[steps]}")
        steps += 1


main()
