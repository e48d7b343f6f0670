/* Invents bank accounts with their check digits, copies them with a slip or two and counts how many are refused. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define BATCHES 8
#define ACCOUNTS 25000
#define ROOM 32

static long long seed = 97;
static const char *countries[] = {"ES", "CR", "DE", "PT", "GB"};

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

/* Each letter is worth two digits, from A, which is 10, onward. Blanks do not count. */
static int remainder97(const char *text) {
    int rest = 0;
    for (; *text; text++) {
        if (isdigit(*text)) rest = (rest * 10 + (*text - '0')) % 97;
        else if (isalpha(*text)) rest = (rest * 100 + (*text - 'A') + 10) % 97;
    }
    return rest;
}

static void invent(char *account) {
    const char *country = countries[roll(5)];
    char number[ROOM], turned[ROOM];
    int length = 0;
    for (int i = 0; i < 20; i++) {
        if (i % 4 == 0) number[length++] = ' ';
        number[length++] = '0' + roll(10);
    }
    number[length] = '\0';
    strcpy(turned, number);
    strcat(turned, country);
    strcat(turned, "00");
    int check = 98 - remainder97(turned);
    strcpy(account, country);
    account[2] = '0' + check / 10;
    account[3] = '0' + check % 10;
    strcpy(account + 4, number);
}

static bool valid(const char *account) {
    char turned[ROOM];
    int length = 0;
    for (int i = 4; account[i]; i++) turned[length++] = account[i];
    for (int i = 0; i < 4; i++) turned[length++] = account[i];
    turned[length] = '\0';
    return remainder97(turned) == 1;
}

int main(void) {
    for (int batch = 1; batch <= BATCHES; batch++) {
        int refused = 0;
        char account[ROOM], last[ROOM] = "";
        for (int n = 0; n < ACCOUNTS; n++) {
            invent(account);
            for (int slips = roll(3); slips > 0; slips--) {
                int i = roll(strlen(account));
                if (isdigit(account[i])) account[i] = '0' + roll(10);
            }
            if (!valid(account)) {
                refused++;
                strcpy(last, account);
            }
        }
        printf("Lote %d: %d rechazadas, la última %s\n", batch, refused, last);
    }
    return 0;
}
