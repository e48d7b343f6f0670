/* Langton's ant with several colours: it turns by the colour of its tile, repaints the tile and takes a step. */
#include <stdio.h>
#include <string.h>

#define SIDE 240
#define STEPS 1100000
#define RULES 6

typedef struct {
    int row, column, heading;
} Ant;

static void advance(Ant *ant) {
    switch (ant->heading) {
    case 0: ant->row = (ant->row + SIDE - 1) % SIDE; break;
    case 1: ant->column = (ant->column + 1) % SIDE; break;
    case 2: ant->row = (ant->row + 1) % SIDE; break;
    default: ant->column = (ant->column + SIDE - 1) % SIDE;
    }
}

static void wander(const char *rule) {
    int ground[SIDE][SIDE] = {{0}};
    int colours = strlen(rule);
    Ant ant = {SIDE / 2, SIDE / 2, 0};
    for (int step = 0; step < STEPS; step++) {
        int colour = ground[ant.row][ant.column];
        ant.heading = (ant.heading + (rule[colour] == 'D' ? 1 : 3)) % 4;
        ground[ant.row][ant.column] = (colour + 1) % colours;
        advance(&ant);
    }
    int tiles[16] = {0};
    for (int r = 0; r < SIDE; r++)
        for (int c = 0; c < SIDE; c++) tiles[ground[r][c]]++;
    printf("Regla %s: acaba en %d,%d y deja [%d", rule, ant.row, ant.column, tiles[0]);
    for (int i = 1; i < colours; i++) printf(", %d", tiles[i]);
    puts("]");
}

int main(void) {
    const char *rules[RULES] = {"DI", "DID", "IIDD", "DDIIIDIIIDDD", "IDDDDDIID", "DIID"};
    for (int i = 0; i < RULES; i++) wander(rules[i]);
    return 0;
}
