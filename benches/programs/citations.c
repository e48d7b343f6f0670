/* Insertion-sorts each researcher's papers from most to least cited, and finds their h-index. */
#include <stdbool.h>
#include <stdio.h>

#define FACULTIES 10
#define RESEARCHERS 1050

typedef struct {
    int year, citations, authors;
} Paper;

static int seed = 404;

static int draw(int n) {
    seed = (seed * 2005 + 12345) % 1048573;
    return seed % n;
}

static int publish(Paper *papers) {
    int count = 20 + draw(160);
    for (int i = 0; i < count; i++) {
        int year = 1990 + draw(35);
        int citations = draw(1 + (2025 - year) * draw(12));
        papers[i] = (Paper){year, citations, 1 + draw(6)};
    }
    return count;
}

static bool precedes(Paper a, Paper b) {
    if (a.citations != b.citations) return a.citations > b.citations;
    return a.year > b.year;
}

static void sort(Paper *papers, int count) {
    for (int i = 1; i < count; i++) {
        Paper current = papers[i];
        int j = i;
        while (j > 0 && precedes(current, papers[j - 1])) {
            papers[j] = papers[j - 1];
            j--;
        }
        papers[j] = current;
    }
}

int main(void) {
    for (int faculty = 1; faculty <= FACULTIES; faculty++) {
        int sum = 0, highest = 0, alone = 0;
        for (int i = 0; i < RESEARCHERS; i++) {
            Paper papers[180];
            int count = publish(papers);
            sort(papers, count);
            int h = 0;
            while (h < count && papers[h].citations > h) {
                if (papers[h].authors == 1) alone++;
                h++;
            }
            sum += h;
            if (h > highest) highest = h;
        }
        printf("Facultad %d: los índices suman %d, el mayor es %d, %d artículos en solitario\n", faculty, sum, highest, alone);
    }
    return 0;
}
