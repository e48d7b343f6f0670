/* Quicksorts applicants by mark and income and awards scholarships until the fund runs out. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { APPLICANTS = 50000, ROUNDS = 10, FUND = 20000000 };

typedef struct {
    int id, mark, income, fee;
} Applicant;

static int seed = 77;

static int random_below(int n) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed % n;
}

static bool goes_before(Applicant a, Applicant b) {
    if (a.mark != b.mark) return a.mark > b.mark;
    if (a.income != b.income) return a.income < b.income;
    return a.id < b.id;
}

static void sort(Applicant *list, int first, int last) {
    if (first >= last) return;
    Applicant pivot = list[(first + last) / 2];
    int i = first, j = last;
    while (i <= j) {
        while (goes_before(list[i], pivot)) i++;
        while (goes_before(pivot, list[j])) j--;
        if (i <= j) {
            Applicant spare = list[i];
            list[i++] = list[j];
            list[j--] = spare;
        }
    }
    sort(list, first, j);
    sort(list, i, last);
}

int main(void) {
    for (int turn = 1; turn <= ROUNDS; turn++) {
        Applicant *list = malloc(APPLICANTS * sizeof(Applicant));
        for (int i = 0; i < APPLICANTS; i++) {
            list[i].id = i + 1;
            list[i].mark = random_below(101);
            list[i].income = 2000 + random_below(9001);
            list[i].fee = 1500 + random_below(3001);
        }
        sort(list, 0, APPLICANTS - 1);

        int left = FUND, awards = 0;
        while (awards < APPLICANTS && list[awards].fee <= left) left -= list[awards++].fee;
        Applicant last = list[awards - 1];
        printf("Convocatoria %d: %d becas, la última al carnet %d con %d; sobran %d\n", turn, awards, last.id,
               last.mark, left);
        free(list);
    }
}
