/* Quicksorts a town register by surname, age and document number, and sums up each surname. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { RESIDENTS = 160000 };

typedef struct {
    char surname[12];
    int age, document;
} Resident;

static const char *STARTS[] = {"Al", "Bar", "Cas", "Mon", "Pe", "Sal", "Tor", "Val"};
static const char *MIDDLES[] = {"ca", "de", "li", "ma", "ra", "te"};
static const char *ENDS[] = {"da", "les", "no", "res", "z"};
static int seed = 1787;

static int random_below(int n) {
    seed = (seed * 1741 + 12345) % 1000003;
    return seed % n;
}

static bool goes_before(const Resident *a, const Resident *b) {
    int order = strcmp(a->surname, b->surname);
    if (order != 0) return order < 0;
    if (a->age != b->age) return a->age > b->age;
    return a->document < b->document;
}

static void sort(Resident *roll, int from, int to) {
    if (from >= to) return;
    Resident pivot = roll[(from + to) / 2];
    int i = from, j = to;
    while (i <= j) {
        while (goes_before(&roll[i], &pivot)) i++;
        while (goes_before(&pivot, &roll[j])) j--;
        if (i <= j) {
            Resident other = roll[i];
            roll[i++] = roll[j];
            roll[j--] = other;
        }
    }
    sort(roll, from, j);
    sort(roll, i, to);
}

int main(void) {
    Resident *roll = malloc(RESIDENTS * sizeof(Resident));
    for (int n = 0; n < RESIDENTS; n++) {
        strcpy(roll[n].surname, STARTS[random_below(8)]);
        strcat(roll[n].surname, MIDDLES[random_below(6)]);
        strcat(roll[n].surname, ENDS[random_below(5)]);
        roll[n].age = random_below(60);
        roll[n].age += random_below(40);
        roll[n].document = 100000 + n;
    }
    sort(roll, 0, RESIDENTS - 1);
    for (int first = 0, end = 0; first < RESIDENTS; first = end) {
        while (end < RESIDENTS && strcmp(roll[end].surname, roll[first].surname) == 0) end++;
        printf("%d vecinos, mediana de %d años, el mayor es Vecino { apellido: \"%s\", edad: %d, documento: %d }\n",
               end - first, roll[(first + end) / 2].age, roll[first].surname, roll[first].age, roll[first].document);
    }
    free(roll);
}
