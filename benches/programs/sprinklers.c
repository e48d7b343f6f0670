/* Scatters sprinklers of three shapes over a garden and counts the spots that stay dry and those that flood. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

enum { GARDENS = 72, SPOTS = 120, SPRINKLERS = 32 };

typedef struct {
    double x, y;
} Point;

typedef struct {
    Point site;
    enum { DISC, STRIP, RING } kind;
    union {
        double radius;
        struct { double width, length; } strip;
        struct { double inner, outer; } ring;
    };
} Sprinkler;

static int random_below(int *seed, int n) {
    *seed = (*seed * 1741 + 12345) % 1000003;
    return *seed % n;
}

static Sprinkler install(int *seed) {
    Sprinkler s = {0};
    double size = 1.5 + random_below(seed, 30) / 10.0;
    s.site.x = random_below(seed, 300) / 10.0;
    s.site.y = random_below(seed, 300) / 10.0;
    s.kind = random_below(seed, 3);
    switch (s.kind) {
    case DISC: s.radius = size; break;
    case STRIP: s.strip.width = size / 2; s.strip.length = size * 2; break;
    case RING: s.ring.inner = size; s.ring.outer = size + 1.5; break;
    }
    return s;
}

static bool wets(const Sprinkler *s, Point p) {
    double dx = p.x - s->site.x, dy = p.y - s->site.y, far = dx * dx + dy * dy;
    if (s->kind == DISC) return far <= s->radius * s->radius;
    if (s->kind == STRIP) return fabs(dx) <= s->strip.width && fabs(dy) <= s->strip.length;
    return far >= s->ring.inner * s->ring.inner && far <= s->ring.outer * s->ring.outer;
}

int main(void) {
    int seed = 311;
    Sprinkler system[SPRINKLERS];
    for (int garden = 1; garden <= GARDENS; garden++) {
        int dry = 0, flooded = 0;
        for (int k = 0; k < SPRINKLERS; k++) system[k] = install(&seed);
        for (int row = 0; row < SPOTS; row++)
            for (int column = 0; column < SPOTS; column++) {
                Point here = {column * 0.25, row * 0.25};
                int jets = 0;
                for (int k = 0; k < SPRINKLERS; k++)
                    if (wets(&system[k], here)) jets++;
                if (jets == 0) dry++;
                else if (jets > 2) flooded++;
            }
        printf("Jardín %d: %d palmos secos y %d encharcados\n", garden, dry, flooded);
    }
}
