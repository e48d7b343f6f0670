/* Tracks a freely spinning satellite's attitude with quaternions and counts the times that it flips over. */
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

#define TRIALS 10
#define STEPS 280000
#define DT 0.001

typedef struct {
    double r, i, j, k;
} Quaternion;
typedef struct {
    Quaternion attitude;
    double wx, wy, wz;
} Satellite;

static Quaternion times(Quaternion p, Quaternion q) {
    return (Quaternion){
        p.r * q.r - p.i * q.i - p.j * q.j - p.k * q.k,
        p.r * q.i + p.i * q.r + p.j * q.k - p.k * q.j,
        p.r * q.j - p.i * q.k + p.j * q.r + p.k * q.i,
        p.r * q.k + p.i * q.j - p.j * q.i + p.k * q.r,
    };
}

static Quaternion unit(Quaternion q) {
    double norm = sqrt(q.r * q.r + q.i * q.i + q.j * q.j + q.k * q.k);
    return (Quaternion){q.r / norm, q.i / norm, q.j / norm, q.k / norm};
}

static void advance(Satellite *s) {
    s->wx -= 0.5 * s->wy * s->wz * DT;
    s->wy += 0.75 * s->wz * s->wx * DT;
    s->wz -= 0.4 * s->wx * s->wy * DT;
    Quaternion turn = {1, s->wx * DT / 2, s->wy * DT / 2, s->wz * DT / 2};
    s->attitude = unit(times(s->attitude, turn));
}

static double antenna_height(const Satellite *s) {
    Quaternion q = s->attitude;
    return 1 - 2 * (q.i * q.i + q.k * q.k);
}

int main(void) {
    for (int spin = 1; spin <= TRIALS; spin++) {
        Satellite satellite = {{1, 0, 0, 0}, 0.01, spin, 0};
        bool upright = true;
        int flips = 0, steps_upright = 0;
        for (int step = 0; step < STEPS; step++) {
            advance(&satellite);
            bool now = antenna_height(&satellite) > 0;
            if (now != upright) flips++;
            if (now) steps_upright++;
            upright = now;
        }
        printf("A %d rad/s: %d vuelcos, %d pasos con la antena arriba\n", spin, flips, steps_upright);
    }
    return 0;
}
