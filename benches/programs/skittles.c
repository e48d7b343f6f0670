/* Works out the Grundy numbers of a row of skittles where each throw fells a few adjacent ones. */
#include <stdbool.h>
#include <stdio.h>

enum { PINS = 1200, VALUES = 2 * PINS + 2 };

static int nim_sum(int a, int b) {
    int sum = 0, weight = 1;
    while (a > 0 || b > 0) {
        sum += (a + b) % 2 * weight;
        a /= 2;
        b /= 2;
        weight *= 2;
    }
    return sum;
}

static int least_missing(const bool *values) {
    int n = 0;
    while (values[n]) n++;
    return n;
}

static void table(int *grundy, int least, int most) {
    grundy[0] = 0;
    for (int n = 1; n <= PINS; n++) {
        bool options[VALUES] = {false};
        for (int fall = least; fall <= most; fall++)
            for (int side = 0; 2 * side <= n - fall; side++)
                options[nim_sum(grundy[side], grundy[n - fall - side])] = true;
        grundy[n] = least_missing(options);
    }
}

int main(void) {
    for (int least = 1; least <= 4; least++)
        for (int most = least; most <= 4; most++) {
            int grundy[PINS + 1];
            table(grundy, least, most);
            bool seen[VALUES] = {false};
            int lost = 0, distinct = 0;
            for (int n = 1; n <= PINS; n++) {
                if (!seen[grundy[n]]) distinct++;
                seen[grundy[n]] = true;
                if (grundy[n] == 0) lost++;
            }
            printf("Caen de %d a %d bolos: %d filas perdidas, %d valores, el último es %d\n", least, most, lost,
                   distinct, grundy[PINS]);
        }
}
