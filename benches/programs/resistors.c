/* Builds series and parallel resistor circuits, divides the voltage and counts the resistors that burn out. */
#include <stdio.h>
#include <stdlib.h>

#define BATCHES 20
#define CIRCUITS 150

typedef enum { RESISTOR, SERIES, PARALLEL } Kind;

typedef struct Part {
    Kind kind;
    double ohms;
    struct Part *first, *second;
} Part;

static long seed = 1827;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Part *new_part(Kind kind, double ohms, Part *first, Part *second) {
    Part *part = malloc(sizeof *part);
    *part = (Part){kind, ohms, first, second};
    return part;
}

static void release(Part *part) {
    if (!part) return;
    release(part->first);
    release(part->second);
    free(part);
}

static double reduce(Part *part) {
    if (part->kind != RESISTOR) {
        double a = reduce(part->first), b = reduce(part->second);
        part->ohms = part->kind == SERIES ? a + b : a * b / (a + b);
    }
    return part->ohms;
}

static int burnt(const Part *part, double volts) {
    switch (part->kind) {
    case SERIES: {
        double drop = volts * part->first->ohms / part->ohms;
        return burnt(part->first, drop) + burnt(part->second, volts - drop);
    }
    case PARALLEL: return burnt(part->first, volts) + burnt(part->second, volts);
    default: return volts * volts / part->ohms > 0.25;
    }
}

static Part *build(int pieces) {
    if (pieces == 1) return new_part(RESISTOR, 10 + roll(990), NULL, NULL);
    int cut = 1 + roll(pieces - 1);
    Part *first = build(cut);
    Part *second = build(pieces - cut);
    return new_part(roll(2) == 0 ? SERIES : PARALLEL, 0, first, second);
}

int main(void) {
    for (int batch = 1; batch <= BATCHES; batch++) {
        double sum = 0;
        int lost = 0;
        for (int c = 0; c < CIRCUITS; c++) {
            Part *circuit = build(50 + roll(150));
            sum += reduce(circuit);
            lost += burnt(circuit, 48) + burnt(circuit, 230);
            release(circuit);
        }
        printf("Lote %d: %ld ohmios y %d quemadas\n", batch, (long)sum, lost);
    }
    return 0;
}
