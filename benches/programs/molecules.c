/* Makes up chemical formulas with brackets and reads them letter by letter to work out their mass. */
#include <stdio.h>
#include <string.h>

enum { FORMULAS = 200000, ELEMENTS = 10 };
static const char *const SYMBOLS[ELEMENTS] = {"H", "C", "N", "O", "Na", "Mg", "S", "Cl", "Ca", "Fe"};
static const int MASSES[ELEMENTS] = {1, 12, 14, 16, 23, 24, 32, 35, 40, 56};
static long long seed = 1869;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return (int)(seed % n);
}

static char *invent(char *out, int level) {
    for (int parts = 2 + roll(3); parts > 0; parts--) {
        if (level < 2 && roll(5) == 0) {
            *out++ = '(';
            out = invent(out, level + 1);
            *out++ = ')';
        } else {
            for (const char *s = SYMBOLS[roll(ELEMENTS)]; *s; s++) *out++ = *s;
        }
        int times = 1 + roll(12);
        if (times > 9) *out++ = (char)('0' + times / 10);
        if (times > 1) *out++ = (char)('0' + times % 10);
    }
    *out = '\0';
    return out;
}

static int atomic_mass(const char *symbol) {
    for (int i = 0; i < ELEMENTS; i++)
        if (strcmp(SYMBOLS[i], symbol) == 0) return MASSES[i];
    return 0;
}

static int mass(const char *p) {
    int stack[8] = {0}, top = 0;
    while (*p) {
        char letter = *p++;
        if (letter == '(') {
            stack[++top] = 0;
            continue;
        }
        int part, times = 0;
        if (letter == ')') {
            part = stack[top--];
        } else {
            char symbol[3] = {letter, '\0', '\0'};
            if (*p >= 'a' && *p <= 'z') symbol[1] = *p++;
            part = atomic_mass(symbol);
        }
        while (*p >= '0' && *p <= '9') times = times * 10 + (*p++ - '0');
        if (times == 0) times = 1;
        stack[top] += part * times;
    }
    return stack[0];
}

int main(void) {
    long long total = 0;
    int heaviest = 0;
    for (int n = 1; n <= FORMULAS; n++) {
        char formula[512];
        invent(formula, 0);
        int weight = mass(formula);
        total += weight;
        if (weight > heaviest) {
            heaviest = weight;
            printf("La más pesada hasta la %d: %s con %d\n", n, formula, weight);
        }
    }
    printf("Masa total: %lld\n", total);
    return 0;
}
