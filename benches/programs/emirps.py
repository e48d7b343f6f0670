# Sieves the primes and prints the emirps: those that give another prime when read backward.
LIMIT = 10000000


def sieve(n):
    prime = [i >= 2 for i in range(n)]
    i = 2
    while i * i < n:
        if prime[i]:
            for multiple in range(i * i, n, i):
                prime[multiple] = False
        i += 1
    return prime


def reverse(n):
    backward = 0
    while n > 0:
        backward = backward * 10 + n % 10
        n //= 10
    return backward


def main():
    prime = sieve(LIMIT)
    pairs = palindromes = 0
    for n in range(LIMIT):
        if prime[n]:
            backward = reverse(n)
            if backward == n:
                palindromes += 1
            elif backward > n and prime[backward]:
                pairs += 1
                print(f"{n} y {backward}")
    print(f"{pairs} parejas y {palindromes} primos capicúas")


main()
