/* Draws "2 of 5" bar codes with their check digit and shows a sample of the batch. */
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <string.h>

#define PRODUCTS 220000
#define DIGITS 9

static const char *patterns[10] = {"eeAAe", "AeeeA", "eAeeA", "AAeee", "eeAeA",
                                   "AeAee", "eAAee", "eeeAA", "AeeAe", "eAeAe"};
static long seed = 25;

static void new_code(char *code) {
    int sum = 0;
    for (int i = 0; i < DIGITS; i++) {
        seed = seed * 48271 % 2147483647;
        int digit = seed % 10;
        code[i] = '0' + digit;
        sum += i % 2 == 0 ? 3 * digit : digit;
    }
    code[DIGITS] = '0' + (10 - sum % 10) % 10;
    code[DIGITS + 1] = '\0';
}

static int draw(char *bars, const char *code) {
    char *end = stpcpy(bars, "## ## # ");
    for (; *code; code++) {
        const char *pattern = patterns[*code - '0'];
        for (int j = 0; j < 5; j++) {
            if (pattern[j] == 'A') end = stpcpy(end, "### ");
            else end = stpcpy(end, "# ");
        }
    }
    return stpcpy(end, "## # ##") - bars;
}

int main(void) {
    long width = 0;
    int black_probes = 0;
    for (int product = 1; product <= PRODUCTS; product++) {
        char code[DIGITS + 2], bars[256];
        new_code(code);
        int length = draw(bars, code);
        width += length;
        if (bars[product % length] == '#') black_probes++;
        if (product % 10000 == 0) printf("%s %s\n", code, bars);
    }
    printf("Ancho total: %ld, catas que caen en una barra: %d\n", width, black_probes);
    return 0;
}
