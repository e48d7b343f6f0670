/* Narrates tennis matches point by point, calling the score of every game and set. */
#include <stdio.h>

#define MATCHES 2800

typedef struct {
    const char *name;
    int serve, points, games, sets;
} Player;

static const char *const NAMES[] = {"Muñoz", "Ríos", "Vega", "Salazar", "Ortiz", "Peña", "Castillo", "Ibarra"};
static const char *const CALLS[] = {"0", "15", "30", "40"};
static int seed = 1877;

static int roll(int limit) {
    seed = (seed * 1366 + 150889) % 714025;
    return seed * limit / 714025;
}

static void print_score(const Player *server, const Player *receiver) {
    if (server->points < 3 || receiver->points < 3) printf("%s-%s\n", CALLS[server->points], CALLS[receiver->points]);
    else if (server->points == receiver->points) puts("iguales");
    else printf("ventaja de %s\n", server->points > receiver->points ? server->name : receiver->name);
}

static int play_game(Player *court, int server) {
    court[0].points = court[1].points = 0;
    for (;;) {
        int winner = roll(100) < court[server].serve ? server : 1 - server;
        court[winner].points++;
        if (court[winner].points >= 4 && court[winner].points - court[1 - winner].points >= 2) return winner;
        printf("    Punto de %s: ", court[winner].name);
        print_score(&court[server], &court[1 - server]);
    }
}

static void play_match(Player *court) {
    int server = 0, winner = 0;
    while (court[winner].sets < 2) {
        winner = play_game(court, server);
        server = 1 - server;
        court[winner].games++;
        printf("  Juego para %s, %d-%d\n", court[winner].name, court[0].games, court[1].games);
        if (court[winner].games >= 6 && court[winner].games - court[1 - winner].games >= 2) {
            court[winner].sets++;
            court[0].games = court[1].games = 0;
            printf("  Manga para %s\n", court[winner].name);
        }
    }
    printf("Gana %s por 2 mangas a %d\n", court[winner].name, court[1 - winner].sets);
}

static Player enter(const char *name) { return (Player){name, 50 + roll(20), 0, 0, 0}; }

int main(void) {
    for (int match = 1; match <= MATCHES; match++) {
        Player court[2];
        court[0] = enter(NAMES[roll(4)]);
        court[1] = enter(NAMES[4 + roll(4)]);
        printf("Partido %d: %s contra %s\n", match, court[0].name, court[1].name);
        play_match(court);
    }
    return 0;
}
