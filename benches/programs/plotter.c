/* A plotter follows Hilbert's curve numbering the cells, and measures how far apart the numbers of adjacent cells are. */
#include <stdio.h>

#define SHEETS 99
#define SIDE 256

typedef struct {
    int x, y, dx, dy, steps;
} Pen;

static void turn(Pen *pen, int side) {
    int before = pen->dx;
    pen->dx = -side * pen->dy;
    pen->dy = side * before;
}

static void advance(Pen *pen, int sheet[SIDE][SIDE]) {
    pen->x += pen->dx;
    pen->y += pen->dy;
    sheet[pen->y][pen->x] = ++pen->steps;
}

static void trace(Pen *pen, int sheet[SIDE][SIDE], int order, int side) {
    if (order == 0) return;
    turn(pen, side);
    trace(pen, sheet, order - 1, -side);
    advance(pen, sheet);
    turn(pen, -side);
    trace(pen, sheet, order - 1, side);
    advance(pen, sheet);
    trace(pen, sheet, order - 1, side);
    turn(pen, -side);
    advance(pen, sheet);
    trace(pen, sheet, order - 1, -side);
    turn(pen, side);
}

int main(void) {
    for (int threshold = 1; threshold <= SHEETS; threshold++) {
        int sheet[SIDE][SIDE] = {{0}};
        Pen pen = {0, 0, 1, 0, 0};
        trace(&pen, sheet, 8, 1);
        int distant = 0;
        for (int row = 0; row < SIDE; row++) {
            for (int column = 1; column < SIDE; column++) {
                int jump = sheet[row][column] - sheet[row][column - 1];
                if (jump > threshold || jump < -threshold) distant++;
            }
        }
        printf("%d parejas a más de %d pasos\n", distant, threshold);
    }
    return 0;
}
