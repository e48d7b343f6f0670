def is_prime(n: int) -> bool:
    d = 2
    while d * d <= n:
        if n % d == 0:
            return False
        d += 1
    return True


primes = [n for n in range(2, 1000000) if is_prime(n)]
print(len(primes), sum(int(digit) for n in primes for digit in str(n)))
