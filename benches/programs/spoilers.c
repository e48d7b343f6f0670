/* Covers with asterisks, in a book club's messages, the words that give the novel away, in capitals or not. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define MESSAGES 80000

static const char *VOCABULARY[] = {"el",     "la",    "Mayordomo",  "creo",  "que",        "VENENO",  "capitulo", "tiene",
                                   "gemela", "final", "finalmente", "carta", "Testamento", "leyendo", "sigo",     "venenoso"};
static const char *BANNED[] = {"mayordomo", "veneno", "gemela", "testamento", "final"};
static const char *SEPARATORS[] = {" ", " ", ", ", "... "};
static long seed = 1926;
static long covered;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void compose(char *message) {
    strcpy(message, VOCABULARY[random_below(16)]);
    for (long left = 5 + random_below(12); left > 0; left--) {
        strcat(message, SEPARATORS[random_below(4)]);
        strcat(message, VOCABULARY[random_below(16)]);
    }
    strcat(message, ".");
}

static bool spoils(const char *word) {
    for (int i = 0; i < 5; i++) {
        if (strcmp(word, BANNED[i]) == 0) return true;
    }
    return false;
}

static void cover(char *message) {
    char word[32];
    int length = 0;
    for (int i = 0; message[i]; i++) {
        if (isalpha((unsigned char)message[i])) {
            word[length++] = tolower((unsigned char)message[i]);
        } else if (length > 0) {
            word[length] = '\0';
            if (spoils(word)) {
                memset(message + i - length, '*', length);
                covered++;
            }
            length = 0;
        }
    }
}

int main(void) {
    for (int n = 1; n <= MESSAGES; n++) {
        char message[256];
        compose(message);
        cover(message);
        if (n % 1000 == 0) printf("%d: %s\n", n, message);
    }
    printf("Palabras tapadas: %ld\n", covered);
    return 0;
}
