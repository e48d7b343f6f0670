#include <stdio.h>
#include <string.h>

static int label(char *out, size_t room, int n) {
    return snprintf(out, room, "n\xFAmero %d es %s", n, n % 2 == 0 ? "par" : "impar");
}

int main(void) {
    long letters = 0, same = 0;
    for (int i = 0; i < 1500000; i++) {
        char text[64];
        letters += label(text, sizeof text, i % 5000);
        if (strcmp(text, "n\xFAmero 42 es par") == 0) same++;
    }
    printf("%ld %ld\n", letters, same);
}
