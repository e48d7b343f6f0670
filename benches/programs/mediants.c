/* Prints the reduced fractions between 0 and 1 in order, recursively putting the mediant between each two neighbours. */
#include <stdio.h>

#define LAST 900

typedef struct {
    int top, bottom;
} Fraction;

static void show(Fraction f, int *written) {
    ++*written;
    printf("%d/%d%c", f.top, f.bottom, *written % 10 == 0 ? '\n' : ' ');
}

static void interleave(Fraction low, Fraction high, int limit, int *written) {
    Fraction mediant = {low.top + high.top, low.bottom + high.bottom};
    if (mediant.bottom <= limit) {
        interleave(low, mediant, limit, written);
        show(mediant, written);
        interleave(mediant, high, limit, written);
    }
}

int main(void) {
    const Fraction zero = {0, 1}, one = {1, 1};
    for (int limit = 100; limit <= LAST; limit += 100) {
        int written = 0;
        interleave(zero, one, limit, &written);
        printf("\nCon denominador hasta %d hay %d fracciones\n", limit, written);
    }
    return 0;
}
