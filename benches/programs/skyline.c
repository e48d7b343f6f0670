/* Finds a city's skyline: splits the buildings into two groups and merges their outlines from left to right. */
#include <stdio.h>
#include <stdlib.h>

#define CITIES 470
#define BUILDINGS 1000

typedef struct {
    int from, to, height;
} Building;

typedef struct {
    int x, height;
} Corner;

typedef struct {
    Corner *corners;
    int count;
} Outline;

static long seed = 4409;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Outline merge(Outline a, Outline b) {
    Outline both = {malloc((a.count + b.count) * sizeof(Corner)), 0};
    int i = 0, j = 0, height_a = 0, height_b = 0, previous = 0;
    while (i < a.count || j < b.count) {
        int x = j == b.count || (i < a.count && a.corners[i].x < b.corners[j].x) ? a.corners[i].x : b.corners[j].x;
        if (i < a.count && a.corners[i].x == x) height_a = a.corners[i++].height;
        if (j < b.count && b.corners[j].x == x) height_b = b.corners[j++].height;
        int height = height_b > height_a ? height_b : height_a;
        if (height != previous) both.corners[both.count++] = (Corner){x, height};
        previous = height;
    }
    free(a.corners);
    free(b.corners);
    return both;
}

static Outline skyline(const Building *city, int first, int last) {
    if (first == last) {
        Outline one = {malloc(2 * sizeof(Corner)), 2};
        one.corners[0] = (Corner){city[first].from, city[first].height};
        one.corners[1] = (Corner){city[first].to, 0};
        return one;
    }
    int middle = (first + last) / 2;
    return merge(skyline(city, first, middle), skyline(city, middle + 1, last));
}

int main(void) {
    static Building city[BUILDINGS];
    for (int n = 1; n <= CITIES; n++) {
        for (int i = 0; i < BUILDINGS; i++) {
            city[i].from = roll(20000);
            city[i].to = city[i].from + 10 + roll(60);
            city[i].height = 5 + roll(120);
        }
        Outline outline = skyline(city, 0, BUILDINGS - 1);
        const Corner *c = outline.corners;
        int area = 0;
        for (int i = 1; i < outline.count; i++) area += (c[i].x - c[i - 1].x) * c[i - 1].height;
        printf("Ciudad %d con %d esquinas y %d metros cuadrados de cielo tapado\n", n, outline.count, area);
        free(outline.corners);
    }
    return 0;
}
