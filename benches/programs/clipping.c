/* Clips triangles against the four edges of a screen and adds up the area left in view in each frame. */
#include <math.h>
#include <stdio.h>

#define FRAMES 130
#define TRIANGLES 2000

typedef struct {
    double x, y;
} Point;

typedef struct {
    double a, b, c;
} Edge;

typedef struct {
    int count;
    Point points[16];
} Shape;

static long seed = 1974;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Point toward(Point p, Point q, double t) { return (Point){p.x + (q.x - p.x) * t, p.y + (q.y - p.y) * t}; }

static double margin(const Edge *e, Point p) { return e->a * p.x + e->b * p.y + e->c; }

static Shape clip(const Edge *e, const Shape *shape) {
    Shape rest;
    rest.count = 0;
    for (int i = 0; i < shape->count; i++) {
        Point p = shape->points[i], q = shape->points[(i + 1) % shape->count];
        double mp = margin(e, p), mq = margin(e, q);
        if (mp >= 0) rest.points[rest.count++] = p;
        if ((mp >= 0) != (mq >= 0)) rest.points[rest.count++] = toward(p, q, mp / (mp - mq));
    }
    return rest;
}

static double area(const Shape *shape) {
    double twice = 0;
    for (int i = 0; i < shape->count; i++) {
        Point p = shape->points[i], q = shape->points[(i + 1) % shape->count];
        twice += p.x * q.y - q.x * p.y;
    }
    return fabs(twice) / 2;
}

int main(void) {
    const Edge edges[] = {{1, 0, 0}, {-1, 0, 640}, {0, 1, 0}, {0, -1, 480}};
    for (int frame = 1; frame <= FRAMES; frame++) {
        double visible = 0;
        int hidden = 0, vertices = 0;
        for (int n = 0; n < TRIANGLES; n++) {
            Shape shape;
            shape.count = 3;
            for (int i = 0; i < 3; i++) {
                shape.points[i].x = roll(12000) / 10.0 - 280;
                shape.points[i].y = roll(10000) / 10.0 - 260;
            }
            for (int i = 0; i < 4; i++) shape = clip(&edges[i], &shape);
            if (shape.count == 0) hidden++;
            vertices += shape.count;
            visible += area(&shape);
        }
        printf("Cuadro %d: %ld píxeles, %d vértices, %d ocultos\n", frame, (long)visible, vertices, hidden);
    }
    return 0;
}
