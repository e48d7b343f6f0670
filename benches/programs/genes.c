#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { GENES = 24, LENGTH = 300 };

typedef struct {
    char *letters;
    long size, capacity;
} Text;

typedef struct {
    double *items;
    long size, capacity;
} Row;

static double seed = 23;

/* Makes room for one more element in an array that has `size` of them. */
static void *grow(void *items, long size, long *capacity, size_t each) {
    if (size < *capacity) return items;
    *capacity = *capacity ? 2 * *capacity : 8;
    return realloc(items, *capacity * each);
}

static Text invent_gene(void) {
    Text gene = {0};
    for (long i = 0; i < LENGTH; i++) {
        seed = (long)(seed * 16807) % 2147483647;
        gene.letters = grow(gene.letters, gene.size, &gene.capacity, 1);
        gene.letters[gene.size++] = "ACGT"[(long)seed % 4];
    }
    return gene;
}

static Text common(Text a, Text b) {
    Row *table = NULL;
    long rows = 0, capacity = 0;
    for (long i = 0; i <= a.size; i++) {
        Row row = {0};
        for (long j = 0; j <= b.size; j++) {
            row.items = grow(row.items, row.size, &row.capacity, sizeof(double));
            row.items[row.size++] = 0;
        }
        table = grow(table, rows, &capacity, sizeof(Row));
        table[rows++] = row;
    }
    for (long i = 1; i <= a.size; i++)
        for (long j = 1; j <= b.size; j++) {
            if (a.letters[i - 1] == b.letters[j - 1]) table[i].items[j] = table[i - 1].items[j - 1] + 1;
            else if (table[i - 1].items[j] >= table[i].items[j - 1]) table[i].items[j] = table[i - 1].items[j];
            else table[i].items[j] = table[i].items[j - 1];
        }

    Text result = {0};
    long r = a.size, c = b.size;
    while (r > 0 && c > 0) {
        if (a.letters[r - 1] == b.letters[c - 1]) {
            result.letters = grow(result.letters, result.size, &result.capacity, 1);
            memmove(result.letters + 1, result.letters, result.size++);
            result.letters[0] = a.letters[r - 1];
            r--;
            c--;
        } else if (table[r - 1].items[c] >= table[r].items[c - 1]) r--;
        else c--;
    }
    for (long i = 0; i < rows; i++) free(table[i].items);
    free(table);
    return result;
}

int main(void) {
    Text *genes = NULL;
    long capacity = 0;
    for (long i = 0; i < GENES; i++) {
        genes = grow(genes, i, &capacity, sizeof(Text));
        genes[i] = invent_gene();
    }

    double total = 0;
    Text best = {0};
    for (long i = 0; i < GENES; i++)
        for (long j = i + 1; j < GENES; j++) {
            Text part = common(genes[i], genes[j]);
            total += part.size;
            if (part.size > best.size) {
                free(best.letters);
                best = part;
            } else free(part.letters);
        }
    printf("Bases en común: %.0f\n", total);
    printf("La más larga: %.*s\n", (int)best.size, best.letters);
}
