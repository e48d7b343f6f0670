/* Types messages on an old phone, pressing each key several times, and reads them back from the presses. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define MESSAGES 52000
#define WORD_COUNT 12

static const char *KEYS[] = {" ", ".,?", "abc", "def", "ghi", "jkl", "mno", "pqrs", "tuv", "wxyz"};
static const char *WORDS[] = {"hola", "llego", "tarde", "hoy", "examen", "de", "redes,", "quedamos", "en", "la", "plaza?", "vale."};
static long seed = 3310;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void compose(char *message) {
    strcpy(message, WORDS[roll(WORD_COUNT)]);
    for (int left = 3 + roll(10); left > 0; left--) {
        strcat(message, " ");
        strcat(message, WORDS[roll(WORD_COUNT)]);
    }
}

static void type(const char *message, char *presses) {
    int last = -1;
    for (; *message; message++) {
        for (int key = 0; key < 10; key++) {
            const char *place = strchr(KEYS[key], *message);
            if (!place) continue;
            if (key == last) *presses++ = '-';
            for (int k = 0; k <= place - KEYS[key]; k++) *presses++ = '0' + key;
            last = key;
            break;
        }
    }
    *presses = '\0';
}

static void read_back(const char *presses, char *message) {
    int i = 0;
    while (presses[i]) {
        char digit = presses[i];
        int from = i;
        while (presses[i] == digit) i++;
        if (isdigit((unsigned char)digit)) *message++ = KEYS[digit - '0'][i - from - 1];
    }
    *message = '\0';
}

int main(void) {
    long letters = 0, touches = 0;
    int same = 0;
    for (int n = 1; n <= MESSAGES; n++) {
        char message[128], presses[640], back[128];
        compose(message);
        type(message, presses);
        letters += strlen(message);
        touches += strlen(presses);
        read_back(presses, back);
        if (strcmp(back, message) == 0) same++;
        if (n % 1000 == 0) printf("%s => %s\n", message, presses);
    }
    printf("%ld letras, %ld toques y esperas, %d mensajes bien leídos\n", letters, touches, same);
    return 0;
}
