# Sieves each number's least factor and counts, by stretches, the products of two primes.
LIMIT = 5000000
STRETCH = 500000
least = [0] * (LIMIT + 1)


def sieve():
    p = 2
    while p * p <= LIMIT:
        if least[p] == 0:
            for m in range(p * p, LIMIT + 1, p):
                if least[m] == 0:
                    least[m] = p
        p += 1


def is_semiprime(n):
    return least[n] != 0 and least[n // least[n]] == 0


def main():
    sieve()
    run = trios = last = 0
    for start in range(1, LIMIT + 1, STRETCH):
        count = 0
        for n in range(start, start + STRETCH):
            if is_semiprime(n):
                count += 1
                run += 1
                if run == 3:
                    trios += 1
                    last = n - 2
            else:
                run = 0
        print("Desde", start, "hay", count)
    print("Tríos seguidos:", trios, "y el último empieza en", last)


main()
