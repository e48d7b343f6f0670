/* Matches students with firms by deferred acceptance and checks that no pair would rather swap. */
#include <stdio.h>

enum { PLACES = 300, YEARS = 60 };

typedef int Table[PLACES][PLACES];

static long seed = 1962;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void preferences(Table table) {
    for (int i = 0; i < PLACES; i++)
        for (int j = 0; j < PLACES; j++) {
            long k = random_below(j + 1);
            table[i][j] = table[i][k];
            table[i][k] = j;
        }
}

static void ranks(Table table, Table rank) {
    for (int i = 0; i < PLACES; i++)
        for (int j = 0; j < PLACES; j++) rank[i][table[i][j]] = j;
}

static void match(Table wishes, Table student_rank, int *chosen) {
    int tries[PLACES] = {0};
    for (int firm = 0; firm < PLACES; firm++) chosen[firm] = -1;
    for (int next = 0; next < PLACES; next++) {
        int unplaced = next;
        while (unplaced != -1) {
            int firm = wishes[unplaced][tries[unplaced]++];
            int current = chosen[firm];
            if (current == -1 || student_rank[firm][unplaced] < student_rank[firm][current]) {
                chosen[firm] = unplaced;
                unplaced = current;
            }
        }
    }
}

int main(void) {
    static Table wishes, offers, firm_rank, student_rank;
    for (int year = 1; year <= YEARS; year++) {
        int chosen[PLACES];
        preferences(wishes);
        ranks(wishes, firm_rank);
        preferences(offers);
        ranks(offers, student_rank);
        match(wishes, student_rank, chosen);

        long students = 0, firms = 0, unstable = 0;
        for (int firm = 0; firm < PLACES; firm++) {
            int student = chosen[firm];
            students += firm_rank[student][firm];
            firms += student_rank[firm][student];
            for (int other = 0; other < PLACES; other++)
                if (firm_rank[student][other] < firm_rank[student][firm] &&
                    student_rank[other][student] < student_rank[other][chosen[other]])
                    unstable++;
        }
        printf("Curso %d descontento de alumnos %ld y de empresas %ld inestables %ld\n", year, students, firms, unstable);
    }
}
