LIMIT = 3000


def power(base: int, exponent: int, modulus: int) -> int:
    result = 1
    while exponent > 0:
        if exponent % 2 == 1:
            result = result * base % modulus
        base = base * base % modulus
        exponent //= 2
    return result


def is_prime(n: int) -> bool:
    d = 2
    while d * d <= n:
        if n % d == 0:
            return False
        d += 1
    return True


def liars(n: int) -> int:
    count = 0
    for base in range(2, n - 1):
        if power(base, n - 1, n) == 1:
            count += 1
    return count


def main() -> None:
    total = 0
    for n in range(9, LIMIT, 2):
        if is_prime(n):
            continue
        count = liars(n)
        total += count
        if count * 4 > n:
            print(f"{n} engaña a {count} bases")
    print(f"Mentiras en total: {total}")


main()
