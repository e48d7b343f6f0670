/* Measures how often the remainders of Fibonacci's sequence by m repeat, and how many zeros each round holds. */
#include <stdio.h>

#define LIMIT 6500

typedef struct {
    int length, zeros;
} Period;

static Period measure(int m) {
    Period p = {0, 0};
    int young = 0, adults = 1;
    do {
        int sum = (young + adults) % m;
        young = adults;
        adults = sum;
        p.length++;
        if (young == 0) p.zeros++;
    } while (young != 0 || adults != 1);
    return p;
}

int main(void) {
    int with_one = 0, with_two = 0, with_four = 0, longest = 0;
    for (int m = 2; m <= LIMIT; m++) {
        Period p = measure(m);
        switch (p.zeros) {
        case 1: with_one++; break;
        case 2: with_two++; break;
        default: with_four++;
        }
        if (p.length > longest) {
            longest = p.length;
            printf("Módulo %d: nuevo récord, %d meses\n", m, p.length);
        }
        if (p.length == m) printf("Módulo %d: el periodo es el propio módulo\n", m);
    }
    printf("Con un cero: %d, con dos: %d, con cuatro: %d\n", with_one, with_two, with_four);
    return 0;
}
