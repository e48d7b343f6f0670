/* Enciphers messages by letter pairs with a five-by-five square, and checks that they decipher. */
#include <stdio.h>
#include <string.h>

#define KEYS 60
#define MESSAGES 300
#define ROOM 512

static const char ALPHABET[] = "ABCDEFGHIKLMNOPQRSTUVWXYZ";
static long seed = 1854;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void invent(int length, char *text) {
    for (int i = 0; i < length; i++) text[i] = ALPHABET[roll(25)];
    text[length] = '\0';
}

static void without_repeats(const char *letters, char *square) {
    int n = 0;
    for (; *letters; letters++)
        if (!memchr(square, *letters, n)) square[n++] = *letters;
    square[n] = '\0';
}

static void pair_up(const char *text, char *pairs) {
    while (*text) {
        char first = *text++, second = 'X';
        if (*text && *text != first) second = *text++;
        else if (first == 'X') second = 'Q';
        *pairs++ = first;
        *pairs++ = second;
    }
    *pairs = '\0';
}

static void cipher(const char *text, const char *square, int step, char *out) {
    for (; *text; text += 2) {
        int a = strchr(square, text[0]) - square, b = strchr(square, text[1]) - square;
        int row_a = a / 5, col_a = a % 5, row_b = b / 5, col_b = b % 5;
        if (row_a == row_b) {
            a = row_a * 5 + (col_a + step) % 5;
            b = row_b * 5 + (col_b + step) % 5;
        } else if (col_a == col_b) {
            a = (row_a + step) % 5 * 5 + col_a;
            b = (row_b + step) % 5 * 5 + col_b;
        } else {
            a = row_a * 5 + col_b;
            b = row_b * 5 + col_a;
        }
        *out++ = square[a];
        *out++ = square[b];
    }
    *out = '\0';
}

int main(void) {
    char text[ROOM], square[26] = "", plain[ROOM], secret[ROOM], back[ROOM];
    for (int k = 0; k < KEYS; k++) {
        invent(12, text);
        without_repeats(strcat(text, ALPHABET), square);
        int correct = 0, letters = 0;
        for (int m = 0; m < MESSAGES; m++) {
            invent(60 + roll(140), text);
            pair_up(text, plain);
            cipher(plain, square, 1, secret);
            letters += strlen(secret);
            cipher(secret, square, 4, back);
            if (strcmp(back, plain) == 0) correct++;
        }
        printf("%s %d %d %.30s\n", square, correct, letters, secret);
    }
    return 0;
}
