/* Prints a belfry's peal: each order of the bells comes from the one before by swapping two neighbours. */
#include <stdio.h>

#define MAXIMUM 9

typedef struct {
    int number, heading;
} Bell;

static int largest_mobile(const Bell *order, int bells) {
    int chosen = -1;
    for (int i = 0; i < bells; i++) {
        int next = i + order[i].heading;
        if (next >= 0 && next < bells && order[next].number < order[i].number)
            if (chosen == -1 || order[i].number > order[chosen].number) chosen = i;
    }
    return chosen;
}

static void show(int change, int moved, const Bell *order, int bells) {
    char line[2 * MAXIMUM + 1], *out = line;
    for (int i = 0; i < bells; i++) {
        *out++ = ' ';
        *out++ = '0' + order[i].number;
    }
    *out = '\0';
    printf("Toque %d:%s (se mueve la %d)\n", change, line, moved);
}

static void ring(int bells) {
    Bell order[MAXIMUM];
    for (int i = 0; i < bells; i++) order[i] = (Bell){i + 1, -1};
    int change = 0, i;
    while ((i = largest_mobile(order, bells)) != -1) {
        Bell moved = order[i];
        order[i] = order[i + moved.heading];
        order[i + moved.heading] = moved;
        for (int j = 0; j < bells; j++)
            if (order[j].number > moved.number) order[j].heading = -order[j].heading;
        show(++change, moved.number, order, bells);
    }
}

int main(void) {
    for (int bells = 3; bells <= MAXIMUM; bells++) {
        printf("Repique de %d campanas\n", bells);
        ring(bells);
    }
    return 0;
}
