def fib(n: int) -> int:
    return n if n < 2 else fib(n - 1) + fib(n - 2)


def gcd(a: int, b: int) -> int:
    return a if b == 0 else gcd(b, a % b)


print(fib(37), sum(gcd(i, j) for i in range(1, 1001) for j in range(1, 1001)))
