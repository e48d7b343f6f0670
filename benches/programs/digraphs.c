/* Enciphers messages two letters at a time with a Playfair square, deciphers them and checks the round trip. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { MESSAGES = 26000, ROOM = 600 };

static const char ALPHABET[] = "ABCDEFGHIJKLMNOPQRSTUVXYZ";
static const char *WORDS[] = {"llegamos", "al",    "puerto", "con",  "la", "marea",   "traed",  "carros",
                              "y",        "leche", "norte",  "bajo", "el", "torreon", "quince", "barriles"};
static long seed = 1854;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void sentence(char *text, int count) {
    for (int i = 0; i < count; i++) {
        for (const char *c = WORDS[random_below(16)]; *c; c++) *text++ = *c;
        *text++ = ' ';
    }
    *text = '\0';
}

static void prepare(char *clean, const char *text) {
    int n = 0;
    for (; *text; text++) {
        if (!isalpha((unsigned char)*text)) continue;
        char letter = *text - 32;
        if (n % 2 == 1 && clean[n - 1] == letter) clean[n++] = 'X';
        clean[n++] = letter;
    }
    if (n % 2 == 1) clean[n++] = 'X';
    clean[n] = '\0';
}

static void make_square(char *square, const char *key) {
    char letters[ROOM];
    strcpy(letters, key);
    strcat(letters, ALPHABET);
    int n = 0;
    for (const char *c = letters; *c; c++)
        if (!memchr(square, *c, n)) square[n++] = *c;
    square[n] = '\0';
}

static void encipher(char *out, const char *text, const char *square, int step) {
    for (; *text; text += 2) {
        int a = strchr(square, text[0]) - square, b = strchr(square, text[1]) - square;
        int row_a = a / 5, col_a = a % 5, row_b = b / 5, col_b = b % 5;
        if (row_a == row_b) {
            *out++ = square[row_a * 5 + (col_a + step) % 5];
            *out++ = square[row_b * 5 + (col_b + step) % 5];
        } else if (col_a == col_b) {
            *out++ = square[(a + 5 * step) % 25];
            *out++ = square[(b + 5 * step) % 25];
        } else {
            *out++ = square[row_a * 5 + col_b];
            *out++ = square[row_b * 5 + col_a];
        }
    }
    *out = '\0';
}

int main(void) {
    int right = 0, letters = 0;
    for (int n = 1; n <= MESSAGES; n++) {
        char text[ROOM], key[ROOM], square[26] = "", plain[ROOM], secret[ROOM], back[ROOM];
        sentence(text, 2);
        prepare(key, text);
        make_square(square, key);
        sentence(text, 10 + random_below(20));
        prepare(plain, text);
        encipher(secret, plain, square, 1);
        encipher(back, secret, square, 4);
        if (strcmp(back, plain) == 0) right++;
        letters += strlen(secret);
        if (n % 500 == 0) printf("%d %s %s\n", n, square, secret);
    }
    printf("%d mensajes correctos con %d letras\n", right, letters);
}
