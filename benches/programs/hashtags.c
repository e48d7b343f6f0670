/* Picks the hashtags out of each day's posts, counts them and announces the one that is trending. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define DAYS 30
#define POSTS 5000

typedef struct {
    char tags[64][32];
    int times[64];
    int count;
} Tally;

static const char *WORDS[] = {"hoy", "toca", "por", "fin", "vaya", "tarde", "de", "con", "amigos", "otra", "vez", "gran"};
static const char *TOPICS[] = {"playa", "examen", "futbol", "lluvia", "concierto", "paella", "gatos", "cine"};
static const char *TAILS[] = {"", "", "2030", "total", "ya"};
static const char *ENDINGS[] = {" ", ", ", "! "};
static long seed = 2007;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void post(char *message) {
    message[0] = '\0';
    for (long left = 6 + random_below(10); left > 0; left--) {
        if (random_below(5) == 0) {
            strcat(message, "#");
            strcat(message, TOPICS[random_below(8)]);
            strcat(message, TAILS[random_below(5)]);
            strcat(message, ENDINGS[random_below(3)]);
        } else {
            strcat(message, WORDS[random_below(12)]);
            strcat(message, " ");
        }
    }
}

static bool in_tag(char c) { return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'); }

static void note(Tally *tally, const char *tag) {
    for (int i = 0; i < tally->count; i++) {
        if (strcmp(tally->tags[i], tag) == 0) {
            tally->times[i]++;
            return;
        }
    }
    strcpy(tally->tags[tally->count], tag);
    tally->times[tally->count++] = 1;
}

static void scan(Tally *tally, const char *message) {
    for (int i = 0; message[i]; i++) {
        if (message[i] != '#') continue;
        char tag[32];
        int length = 0;
        while (in_tag(message[i + 1])) tag[length++] = message[++i];
        tag[length] = '\0';
        note(tally, tag);
    }
}

int main(void) {
    for (int day = 1; day <= DAYS; day++) {
        Tally tally = {0};
        for (int n = 0; n < POSTS; n++) {
            char message[512];
            post(message);
            scan(&tally, message);
        }
        int best = 0;
        for (int i = 1; i < tally.count; i++) {
            if (tally.times[i] > tally.times[best]) best = i;
        }
        printf("Día %d: es tendencia #%s, con %d menciones\n", day, tally.tags[best], tally.times[best]);
    }
    return 0;
}
