/* Turns a message into ones and zeros with Hamming's code, sends it over a noisy channel and corrects what arrives. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#define MESSAGE "Nos vemos al anochecer junto al portal, trae antorchas y un pico de diamante."
#define SENDS 1500

static int64_t seed = 1950;
static int corrected;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static char digit(int n) { return n % 2 == 1 ? '1' : '0'; }

static void block(int value, char *out) {
    int a = value / 8, b = value / 4 % 2, c = value / 2 % 2, d = value % 2;
    out[0] = digit(a + b + d);
    out[1] = digit(a + c + d);
    out[2] = digit(a);
    out[3] = digit(b + c + d);
    out[4] = digit(b);
    out[5] = digit(c);
    out[6] = digit(d);
}

static void encode(const char *text, char *bits) {
    for (; *text; text++, bits += 14) {
        block(*text / 16, bits);
        block(*text % 16, bits + 7);
    }
    *bits = '\0';
}

static void transmit(const char *bits, int noise, char *arrived) {
    for (; *bits; bits++) {
        if (roll(1000) >= noise) *arrived++ = *bits;
        else *arrived++ = *bits == '0' ? '1' : '0';
    }
    *arrived = '\0';
}

static int read_block(const char *piece) {
    int b[8] = {0};
    for (int i = 0; i < 7; i++)
        if (piece[i] == '1') b[i + 1] = 1;
    int wrong = (b[1] + b[3] + b[5] + b[7]) % 2 + (b[2] + b[3] + b[6] + b[7]) % 2 * 2 + (b[4] + b[5] + b[6] + b[7]) % 2 * 4;
    if (wrong > 0) {
        b[wrong] = 1 - b[wrong];
        corrected++;
    }
    return b[3] * 8 + b[5] * 4 + b[6] * 2 + b[7];
}

static void decode(const char *bits, char *text) {
    for (; *bits; bits += 14) {
        int code = read_block(bits) * 16 + read_block(bits + 7);
        *text++ = code < 32 || code > 126 ? '?' : code;
    }
    *text = '\0';
}

int main(void) {
    char bits[14 * sizeof MESSAGE], arrived[14 * sizeof MESSAGE], received[sizeof MESSAGE];
    for (int noise = 5; noise <= 30; noise += 5) {
        int intact = 0;
        corrected = 0;
        for (int send = 0; send < SENDS; send++) {
            encode(MESSAGE, bits);
            transmit(bits, noise, arrived);
            decode(arrived, received);
            if (strcmp(received, MESSAGE) == 0) intact++;
        }
        printf("Ruido de %d por mil: %d bits corregidos y %d mensajes intactos\n", noise, corrected, intact);
        printf("El último: %s\n", received);
    }
    return 0;
}
