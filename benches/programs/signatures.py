# Makes toy RSA keys, signs some numbers with them and verifies the signatures, also after disturbing them.
KEYS = 1800
SIGNATURES = 200
seed = 1977


class Key:
    def __init__(self, modulus: int) -> None:
        self.modulus = modulus
        self.public = 0
        self.private = 0


def random_below(n: int) -> int:
    global seed
    seed = (seed * 1741 + 12345) % 1000003
    return seed % n


def is_prime(n: int) -> bool:
    d = 2
    while d * d <= n:
        if n % d == 0:
            return False
        d += 1
    return True


def random_prime() -> int:
    while True:
        p = 100 + random_below(115)
        if is_prime(p):
            return p


def inverse(a: int, modulus: int) -> int:
    rest, x, y = modulus, 0, 1
    while a != 0:
        quotient = rest // a
        rest, a = a, rest - quotient * a
        x, y = y, x - quotient * y
    return (x + modulus) % modulus if rest == 1 else 0


def power(base: int, exponent: int, modulus: int) -> int:
    result = 1
    while exponent > 0:
        if exponent % 2 == 1:
            result = result * base % modulus
        base = base * base % modulus
        exponent //= 2
    return result


def generate() -> Key:
    p = q = random_prime()
    while q == p:
        q = random_prime()
    key = Key(p * q)
    while key.private == 0:
        key.public = 3 + random_below(5000)
        key.private = inverse(key.public, (p - 1) * (q - 1))
    return key


def verify(key: Key, message: int, signature: int) -> bool:
    return power(signature, key.public, key.modulus) == message


def main() -> None:
    for _ in range(KEYS):
        key = generate()
        good = slipped = total = 0
        for _ in range(SIGNATURES):
            message = random_below(key.modulus)
            signature = power(message, key.private, key.modulus)
            total += signature
            if verify(key, message, signature):
                good += 1
            if verify(key, message, (signature + random_below(50)) % key.modulus):
                slipped += 1
        print(f"Clave {{ modulo: {key.modulus}, publica: {key.public}, privada: {key.private} }}: "
              f"{good} válidas, {slipped} tras el ruido, suman {total}")


main()
