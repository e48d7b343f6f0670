/* Simulates a guitar string as masses joined by springs and counts its vibrations at each tension. */
#include <stdio.h>

#define MASSES 201
#define PICK 50
#define INSTANTS 30000
#define STEP 0.05
#define FRICTION 0.001

static void advance(int n, double *height, double *speed, double tension) {
    for (int i = 1; i < n - 1; i++) {
        double force = tension * (height[i - 1] - 2.0 * height[i] + height[i + 1]) - FRICTION * speed[i];
        speed[i] += force * STEP;
    }
    for (int i = 1; i < n - 1; i++) height[i] += speed[i] * STEP;
}

static int pluck(double tension) {
    double height[MASSES], speed[MASSES] = {0};
    for (int i = 0; i < MASSES; i++)
        height[i] = i <= PICK ? (double)i / PICK : (double)(MASSES - 1 - i) / (MASSES - 1 - PICK);
    int crossings = 0;
    for (int t = 0; t < INSTANTS; t++) {
        double before = height[MASSES / 2];
        advance(MASSES, height, speed, tension);
        if (before > 0.0 && height[MASSES / 2] <= 0.0) crossings++;
    }
    return crossings;
}

int main(void) {
    for (int tension = 50; tension < 350; tension += 50) printf("Con tensión %d vibra %d veces\n", tension, pluck(tension));
    return 0;
}
