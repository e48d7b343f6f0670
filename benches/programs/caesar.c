#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { ROOM = 160 };

static const char *const words[8] = {"El", "aldeano", "esconde", "esmeraldas", "en", "la", "Aldea,", "Steve."};
static long seed = 3;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void encipher(const char *text, long key, char *result) {
    for (; *text; text++) {
        char c = *text;
        if (c >= 'a' && c <= 'z') c = 'a' + (c - 'a' + key) % 26;
        else if (c >= 'A' && c <= 'Z') c = 'A' + (c - 'A' + key) % 26;
        *result++ = c;
    }
    *result = 0;
}

static long score(const char *text) {
    long points = 0;
    for (; *text; text++) switch (tolower((unsigned char)*text)) {
        case 'e': points += 3; break;
        case 'a': points += 2; break;
        case 'o':
        case 's': points++; break;
        }
    return points;
}

int main(void) {
    long broken = 0, total = 0;
    for (long turn = 0; turn < 10000; turn++) {
        char message[ROOM] = "", secret[ROOM], attempt[ROOM], best[ROOM] = "";
        for (long i = 0; i < 12; i++) strcat(strcat(message, words[random_below(8)]), " ");
        encipher(message, 1 + random_below(25), secret);

        long most = -1;
        for (long key = 0; key < 26; key++) {
            encipher(secret, key, attempt);
            long points = score(attempt);
            if (points > most) most = points, strcpy(best, attempt);
        }
        total += most;
        if (strcmp(best, message) == 0) broken++;
    }
    printf("%ld %ld\n", broken, total);
}
