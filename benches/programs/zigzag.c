/* Enciphers messages on a rail fence, and breaks them by trying rails until the signature shows. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define MESSAGES 10000
#define RAILS 12
#define SIGNATURE "firmado steve"
#define LONGEST 600

static long seed = 1863;
static const char *words[8] = {"mina", "diamante", "al", "norte", "cuidado", "con", "la", "lava"};

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void encipher(const char *plain, int rails, char *cipher) {
    int length = strlen(plain), cycle = 2 * rails - 2, k = 0;
    for (int r = 0; r < rails; r++)
        for (int i = r; i < length; i += cycle) {
            cipher[k++] = plain[i];
            int rising = i + cycle - 2 * r;
            if (r > 0 && r < rails - 1 && rising < length) cipher[k++] = plain[rising];
        }
    cipher[length] = '\0';
}

static void decipher(const char *cipher, int rails, char *plain) {
    int length = strlen(cipher), cycle = 2 * rails - 2, k = 0;
    for (int r = 0; r < rails; r++)
        for (int i = r; i < length; i += cycle) {
            plain[i] = cipher[k++];
            int rising = i + cycle - 2 * r;
            if (r > 0 && r < rails - 1 && rising < length) plain[rising] = cipher[k++];
        }
    plain[length] = '\0';
}

static bool contains(const char *text, const char *piece) {
    int length = strlen(text), wanted = strlen(piece);
    for (int i = 0; i + wanted <= length; i++) {
        int j = 0;
        while (j < wanted && text[i + j] == piece[j]) j++;
        if (j == wanted) return true;
    }
    return false;
}

int main(void) {
    int broken = 0, attempts = 0;
    for (int m = 1; m <= MESSAGES; m++) {
        char message[LONGEST], cipher[LONGEST], guess[LONGEST];
        int count = 20 + random_below(40), length = 0;
        for (int i = 0; i < count; i++) {
            const char *word = words[random_below(8)];
            strcpy(message + length, word);
            length += strlen(word);
            message[length++] = ' ';
        }
        strcpy(message + length, SIGNATURE);
        encipher(message, 2 + random_below(RAILS - 1), cipher);
        for (int rails = 2; rails <= RAILS; rails++) {
            attempts++;
            decipher(cipher, rails, guess);
            if (contains(guess, SIGNATURE)) {
                if (strcmp(guess, message) == 0) broken++;
                break;
            }
        }
        if (m % 2000 == 0) puts(cipher);
    }
    printf("Rotos %d mensajes en %d intentos\n", broken, attempts);
    return 0;
}
