def divisor_sum(n: int) -> int:
    total, d = 1, 2
    while d * d <= n:
        if n % d == 0:
            total += d
            if d * d != n:
                total += n // d
        d += 1
    return total


for n in range(2, 100000):
    partner = divisor_sum(n)
    if partner > n and divisor_sum(partner) == n:
        print(n, "and", partner)
