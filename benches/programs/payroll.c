#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { EMPLOYEES = 2000, WEEKS = 52 };

typedef struct {
    char *name;
    long rate, earned;
} Employee;

static long seed = 33;
static const char *names[] = {"Ana", "Bernardo", "Carmen", "Diego", "Elena", "Felipe"};
static const char *surnames[] = {"Mora", "Vargas", "Quesada", "Solano", "Rojas"};

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static char *money(long cents) {
    char *text = malloc(24);
    sprintf(text, "%ld.%02ld", cents / 100, cents % 100);
    return text;
}

static char *column(const char *text, long width) {
    long length = strlen(text), blanks = length < width ? width - length : 0;
    char *padded = malloc(blanks + length + 1);
    memset(padded, ' ', blanks);
    memcpy(padded + blanks, text, length + 1);
    return padded;
}

static long wage(const Employee *e, long hours) {
    if (hours <= 40) return hours * e->rate;
    return 40 * e->rate + (hours - 40) * e->rate * 3 / 2;
}

static long tax(long gross) {
    if (gross <= 50000) return 0;
    if (gross <= 100000) return (gross - 50000) / 10;
    return 5000 + (gross - 100000) / 4;
}

int main(void) {
    Employee *staff = NULL;
    long size = 0, capacity = 0;
    for (long i = 0; i < EMPLOYEES; i++) {
        const char *first = names[random_below(6)];
        const char *last = surnames[random_below(5)];
        char *name = malloc(strlen(first) + strlen(last) + 2);
        sprintf(name, "%s %s", first, last);
        if (size == capacity) {
            capacity = capacity ? 2 * capacity : 4;
            staff = realloc(staff, capacity * sizeof(Employee));
        }
        staff[size++] = (Employee){name, 900 + random_below(3000), 0};
    }

    for (long week = 1; week <= WEEKS; week++) {
        printf("Semana %ld\n", week);
        long total = 0;
        for (long i = 0; i < size; i++) {
            long gross = wage(&staff[i], 25 + random_below(30));
            long net = gross - tax(gross);
            staff[i].earned += net;
            total += net;
            char *sums[] = {money(gross), money(net), money(staff[i].earned)};
            char *cells[] = {column(staff[i].name, 18), column(sums[0], 9), column(sums[1], 9), column(sums[2], 11)};
            printf("%s %s %s %s\n", cells[0], cells[1], cells[2], cells[3]);
            for (int k = 0; k < 3; k++) free(sums[k]);
            for (int k = 0; k < 4; k++) free(cells[k]);
        }
        char *sum = money(total);
        printf("Total: %s\n", sum);
        free(sum);
    }
}
