/* Prints a dump of some blocks of memory: the address, sixteen bytes in hexadecimal and the readable characters. */
#include <stdio.h>

#define BLOCKS 5000

static int seed = 8086;

static int roll(int n) {
    seed = (seed * 1741 + 2731) % 1000003;
    return seed % n;
}

static char *hexadecimal(char *out, int value, int width) {
    for (int i = width - 1; i >= 0; i--) {
        out[i] = "0123456789abcdef"[value % 16];
        value /= 16;
    }
    return out + width;
}

static void dump(const int *bytes, int count, int origin) {
    for (int start = 0; start < count; start += 16) {
        char line[64], readable[17];
        char *end = hexadecimal(line, origin + start, 8);
        int shown = 0;
        *end++ = ' ';
        for (int i = start; i < start + 16; i++) {
            *end++ = ' ';
            if (i >= count) {
                *end++ = ' ';
                *end++ = ' ';
                continue;
            }
            end = hexadecimal(end, bytes[i], 2);
            readable[shown++] = bytes[i] >= 32 && bytes[i] < 127 ? bytes[i] : '.';
        }
        *end = readable[shown] = '\0';
        printf("%s  |%s|\n", line, readable);
    }
}

int main(void) {
    int origin = 4096;
    for (int block = 1; block <= BLOCKS; block++) {
        int bytes[1000];
        int count = 100 + roll(900);
        for (int i = 0; i < count; i++) {
            switch (roll(4)) {
            case 0: bytes[i] = 0; break;
            case 1: bytes[i] = roll(256); break;
            default: bytes[i] = 'a' + roll(26);
            }
        }
        printf("Bloque %d, %d bytes\n", block, count);
        dump(bytes, count, origin);
        origin += 1024;
    }
    return 0;
}
