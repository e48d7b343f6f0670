#include <stdio.h>

int main(void) {
    for (int i = 0; i < 600000; i++) {
        printf("línea %d: %d\n", i, i * 37 - 5000);
        printf("%.2f\n", i + 0.25);
    }
}
