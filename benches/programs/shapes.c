/* Keeps circles, rectangles and rings in a union, and counts how many shapes cover each point of a mesh. */
#include <stdbool.h>
#include <stdio.h>

#define DRAWINGS 45
#define COUNT 40

typedef struct {
    double x, y;
    enum { CIRCLE, RECTANGLE, RING } kind;
    union {
        double radius;
        struct { double width, height; } rectangle;
        struct { double inner, outer; } ring;
    };
} Shape;

static int roll(int *seed, int n) {
    *seed = (*seed * 1741 + 12347) % 1000033;
    return *seed % n;
}

static void invent(Shape *shape, int *seed) {
    double size = 3.5 + roll(seed, 25);
    shape->x = roll(seed, 1000) / 10.0;
    shape->y = roll(seed, 1000) / 10.0;
    shape->kind = roll(seed, 3);
    switch (shape->kind) {
    case CIRCLE:
        shape->radius = size;
        break;
    case RECTANGLE:
        shape->rectangle.width = size * 2.0;
        shape->rectangle.height = 40.0 - size;
        break;
    default:
        shape->ring.inner = size;
        shape->ring.outer = size + 6.0;
    }
}

static bool covers(const Shape *shape, double x, double y) {
    double dx = x - shape->x, dy = y - shape->y, square = dx * dx + dy * dy;
    switch (shape->kind) {
    case CIRCLE: return square <= shape->radius * shape->radius;
    case RECTANGLE: return dx >= 0.0 && dx <= shape->rectangle.width && dy >= 0.0 && dy <= shape->rectangle.height;
    default: return square >= shape->ring.inner * shape->ring.inner && square <= shape->ring.outer * shape->ring.outer;
    }
}

int main(void) {
    int seed = 360;
    for (int drawing = 1; drawing <= DRAWINGS; drawing++) {
        Shape shapes[COUNT];
        int bare = 0, most = 0;
        for (int i = 0; i < COUNT; i++) invent(&shapes[i], &seed);
        for (int row = 0; row < 100; row++) {
            for (int column = 0; column < 100; column++) {
                int layers = 0;
                for (int i = 0; i < COUNT; i++)
                    if (covers(&shapes[i], column + 0.5, row + 0.5)) layers++;
                if (layers == 0) bare++;
                else if (layers > most) most = layers;
            }
        }
        printf("Dibujo %d: %d puntos sin cubrir y hasta %d capas\n", drawing, bare, most);
    }
    return 0;
}
