/* Makes up passwords and scores them by length, kinds of character and parts that are easy to guess. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { USERS = 30000, SITES = 8, COMMON_COUNT = 5, ROOM = 32 };

static const char KEYS[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#%&*+-";
static const char *const COMMON[COMMON_COUNT] = {"clave", "admin", "1234", "qwerty", "hola"};

static long seed = 4242;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void make_up(char *password) {
    long size = 0, wanted = 6 + random_below(12);
    while (size < wanted) {
        if (random_below(40) == 0) {
            const char *word = COMMON[random_below(COMMON_COUNT)];
            strcpy(password + size, word);
            size += strlen(word);
        } else {
            password[size++] = KEYS[random_below(sizeof KEYS - 1)];
        }
    }
    password[size] = '\0';
}

static long score(const char *password) {
    long digits = 0, upper = 0, lower = 0, signs = 0;
    long size = strlen(password), points = 4 * size;
    for (long i = 0; i < size; i++) {
        unsigned char c = password[i];
        if (isdigit(c)) digits++;
        else if (isupper(c)) upper++;
        else if (islower(c)) lower++;
        else signs++;
        if (i > 0 && password[i] == password[i - 1]) points -= 5;
    }
    if (digits > 0 && upper > 0 && lower > 0) points += 15;
    points += 6 * signs;
    for (long i = 0; i < COMMON_COUNT; i++)
        if (strstr(password, COMMON[i])) points -= 30;
    return points;
}

int main(void) {
    for (long site = 1; site <= SITES; site++) {
        long weak = 0, strong = 0, record = 0;
        char best[ROOM] = "";
        for (long user = 0; user < USERS; user++) {
            char password[ROOM];
            make_up(password);
            long points = score(password);
            if (points < 40) weak++;
            else if (points >= 80) strong++;
            if (points > record) {
                record = points;
                strcpy(best, password);
            }
        }
        printf("Sede %ld débiles %ld fuertes %ld mejor %s %ld\n", site, weak, strong, best, record);
    }
}
