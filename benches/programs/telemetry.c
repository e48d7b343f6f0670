/* A probe sends packets of three kinds, kept in a union; the base goes over them to follow its course and its alarms. */
#include <stdio.h>

#define ORBITS 300
#define PACKETS 10000

typedef struct {
    enum { ENGINE, DEGREES, NOTICE } kind;
    union {
        struct {
            int dx, dy;
        } engine;
        double degrees;
        char notice;
    };
} Packet;

typedef struct {
    int x, y;
    double mean;
    int peaks, restarts;
} Report;

static int roll(int *seed, int n) {
    *seed = (*seed * 2029 + 12347) % 1000003;
    return *seed / 7 % n;
}

static Packet receive(int *seed) {
    int kind = roll(seed, 10);
    Packet p;
    if (kind < 4) {
        p.kind = ENGINE;
        p.engine.dx = roll(seed, 21) - 10;
        p.engine.dy = roll(seed, 21) - 10;
    } else if (kind < 9) {
        p.kind = DEGREES;
        p.degrees = roll(seed, 900) / 10.0 - 30.0;
    } else {
        p.kind = NOTICE;
        p.notice = "BARS"[roll(seed, 4)];
    }
    return p;
}

static void note(Report *state, Packet p) {
    if (p.kind == ENGINE) {
        state->x += p.engine.dx;
        state->y += p.engine.dy;
    } else if (p.kind == DEGREES) {
        if (p.degrees > state->mean + 35.0) state->peaks++;
        state->mean = 0.9 * state->mean + 0.1 * p.degrees;
    } else if (p.notice == 'R') {
        state->mean = 0;
        state->restarts++;
    }
}

int main(void) {
    static Packet memory[PACKETS];
    int seed = 1977;
    for (int orbit = 1; orbit <= ORBITS; orbit++) {
        Report state = {0};
        for (int i = 0; i < PACKETS; i++) memory[i] = receive(&seed);
        for (int i = 0; i < PACKETS; i++) note(&state, memory[i]);
        printf("Órbita %d: deriva %d,%d con %d picos de calor y %d reinicios\n", orbit, state.x, state.y, state.peaks, state.restarts);
    }
    return 0;
}
