// Grows seaweed with a Lindenmayer system; a turtle walks each text to measure it.
#include <stdio.h>
#include <string.h>

enum { PLANTS = 450, STAGES = 7, ROOM = 1 << 20 };

typedef struct {
    int x, y, heading;
} Turtle;

static long long seed = 77;
static const char *const shoots[4] = {"F[+X][-X]FX", "F-[[X]+X]+F[+FX]-X", "F[+X]F[-X]+X", "F[-X]X[+X]F[X]"};
static const int step_x[8] = {0, 1, 1, 1, 0, -1, -1, -1};
static const int step_y[8] = {1, 1, 0, -1, -1, -1, 0, 1};

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void grow(const char *plant, char *out) {
    for (; *plant; plant++) {
        switch (*plant) {
        case 'X': {
            const char *shoot = shoots[random_below(4)];
            size_t length = strlen(shoot);
            memcpy(out, shoot, length);
            out += length;
            break;
        }
        case 'F':
            *out++ = 'F';
            *out++ = 'F';
            break;
        default:
            *out++ = *plant;
        }
    }
    *out = '\0';
}

static void measure(int number, const char *plant) {
    Turtle stack[2 * STAGES], t = {0, 0, 0};
    int level = 0, buds = 0, top = 0, left = 0, right = 0;
    for (const char *p = plant; *p; p++) {
        switch (*p) {
        case 'F':
            t.x += step_x[t.heading];
            t.y += step_y[t.heading];
            if (t.y > top) top = t.y;
            if (t.x < left) left = t.x;
            if (t.x > right) right = t.x;
            break;
        case '+': t.heading = (t.heading + 1) % 8; break;
        case '-': t.heading = (t.heading + 7) % 8; break;
        case '[': stack[level++] = t; break;
        case ']': t = stack[--level]; break;
        default: buds++;
        }
    }
    printf("Alga %d: %zu letras, %d yemas, %d de alto y %d de ancho\n", number, strlen(plant), buds, top, right - left);
}

int main(void) {
    static char texts[2][ROOM];
    for (int number = 1; number <= PLANTS; number++) {
        strcpy(texts[0], "X");
        for (int stage = 0; stage < STAGES; stage++) grow(texts[stage % 2], texts[(stage + 1) % 2]);
        measure(number, texts[STAGES % 2]);
    }
}
