/* Sends a note through chains of pedals of different kinds (echo, overdrive and filter) and measures the energy left. */
#include <stdio.h>
#include <stdlib.h>

#define CHAINS 340
#define SAMPLES 22050

typedef enum { ECHO, OVERDRIVE, FILTER } Kind;

typedef struct {
    Kind kind;
    double *tape;
    int length, head;
    double gain, opening, level;
} Pedal;

static const char *NAMES[] = {"eco", "saturador", "filtro"};
static long seed = 1966;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static double process(Pedal *pedal, double x) {
    switch (pedal->kind) {
    case ECHO:
        x += 0.4 * pedal->tape[pedal->head];
        pedal->tape[pedal->head] = x;
        pedal->head = (pedal->head + 1) % pedal->length;
        return x;
    case OVERDRIVE:
        x *= pedal->gain;
        return x > 1 ? 1 : x < -1 ? -1 : x;
    default:
        return pedal->level += pedal->opening * (x - pedal->level);
    }
}

static Pedal choose_pedal(void) {
    Pedal pedal = {.kind = roll(3)};
    switch (pedal.kind) {
    case ECHO:
        pedal.length = 500 + roll(2000);
        pedal.tape = calloc(pedal.length, sizeof(double));
        break;
    case OVERDRIVE:
        pedal.gain = 1.5 + roll(4);
        break;
    default:
        pedal.opening = (5 + roll(40)) / 100.0;
    }
    return pedal;
}

int main(void) {
    for (int n = 1; n <= CHAINS; n++) {
        Pedal pedals[6];
        int count = 3 + roll(4);
        printf("nota");
        for (int i = 0; i < count; i++) {
            pedals[i] = choose_pedal();
            printf(" > %s", NAMES[pedals[i].kind]);
        }
        int period = 40 + roll(160);
        double energy = 0;
        for (int t = 0; t < SAMPLES; t++) {
            double signal = (double)(t % period) / period - 0.5;
            for (int i = 0; i < count; i++) signal = process(&pedals[i], signal);
            energy += signal * signal;
        }
        printf(": energía %ld\n", (long)energy);
        for (int i = 0; i < count; i++) free(pedals[i].tape);
    }
    return 0;
}
