/* Makes toy RSA keys, signs some numbers with them and verifies the signatures, also after disturbing them. */
#include <stdbool.h>
#include <stdio.h>

enum { KEYS = 1800, SIGNATURES = 200 };

typedef struct {
    int modulus, public, private;
} Key;

static int seed = 1977;

static int random_below(int n) {
    seed = (seed * 1741 + 12345) % 1000003;
    return seed % n;
}

static bool is_prime(int n) {
    for (int d = 2; d * d <= n; d++)
        if (n % d == 0) return false;
    return true;
}

static int random_prime(void) {
    int p;
    do p = 100 + random_below(115);
    while (!is_prime(p));
    return p;
}

static int inverse(int a, int modulus) {
    int rest = modulus, x = 0, y = 1;
    while (a != 0) {
        int quotient = rest / a, next = rest - quotient * a;
        rest = a;
        a = next;
        next = x - quotient * y;
        x = y;
        y = next;
    }
    return rest == 1 ? (x + modulus) % modulus : 0;
}

static int power(int base, int exponent, int modulus) {
    int result = 1;
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) result = result * base % modulus;
        base = base * base % modulus;
    }
    return result;
}

static Key generate(void) {
    int p = random_prime(), q = p;
    while (q == p) q = random_prime();
    Key key = {p * q, 0, 0};
    while (key.private == 0) {
        key.public = 3 + random_below(5000);
        key.private = inverse(key.public, (p - 1) * (q - 1));
    }
    return key;
}

static bool verify(Key key, int message, int signature) { return power(signature, key.public, key.modulus) == message; }

int main(void) {
    for (int n = 1; n <= KEYS; n++) {
        Key key = generate();
        int good = 0, slipped = 0, sum = 0;
        for (int i = 0; i < SIGNATURES; i++) {
            int message = random_below(key.modulus);
            int signature = power(message, key.private, key.modulus);
            sum += signature;
            if (verify(key, message, signature)) good++;
            if (verify(key, message, (signature + random_below(50)) % key.modulus)) slipped++;
        }
        printf("Clave { modulo: %d, publica: %d, privada: %d }: %d válidas, %d tras el ruido, suman %d\n", key.modulus,
               key.public, key.private, good, slipped, sum);
    }
}
