#include <stdio.h>

enum { LIMIT = 9500 };

static int gcd(int a, int b) {
    while (b != 0) {
        int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

int main(void) {
    int triples = 0, primitive = 0, longest = 0;
    for (int a = 1; a <= LIMIT; a++) {
        int c = a;
        for (int b = a + 1; b <= LIMIT; b++) {
            int sum = a * a + b * b;
            while (c * c < sum) c++;
            if (c * c == sum) {
                triples++;
                if (gcd(a, b) == 1) {
                    primitive++;
                    if (a + b + c > longest) longest = a + b + c;
                    if (b == a + 1) printf("Casi isósceles: %d, %d, %d\n", a, b, c);
                }
            }
        }
    }
    printf("Ternas: %d\n", triples);
    printf("Primitivas: %d, con perímetro de hasta %d\n", primitive, longest);
}
