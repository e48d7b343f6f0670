/* Plays games of bowling and prints each one's sheet, frame by frame, with its strikes, spares and score. */
#include <stdio.h>

#define GAMES 40000

static const char *players[] = {"Alex", "Steve", "Noor", "Sunny", "Kai"};
static int seed = 300;

static int roll(int n) {
    seed = (seed * 1741 + 12345) % 999983;
    return seed % n;
}

static int bowl(int standing) {
    int fallen = roll(standing + 4);
    return fallen > standing ? standing : fallen;
}

static void play(int *balls) {
    int first = 0, second = 0;
    for (int frame = 1; frame <= 10; frame++) {
        *balls++ = first = bowl(10);
        if (first < 10) *balls++ = second = bowl(10 - first);
    }
    /* A strike in the last frame earns two more balls, and a spare one. */
    if (first == 10) {
        balls[0] = bowl(10);
        balls[1] = bowl(balls[0] == 10 ? 10 : 10 - balls[0]);
    } else if (first + second == 10) {
        balls[0] = bowl(10);
    }
}

static int score(const int *balls) {
    int points = 0;
    for (int frame = 1; frame <= 10; frame++) {
        if (balls[0] == 10) {
            points += 10 + balls[1] + balls[2];
            printf("  %d: pleno, lleva %d\n", frame, points);
            balls++;
        } else if (balls[0] + balls[1] == 10) {
            points += 10 + balls[2];
            printf("  %d: %d y semipleno, lleva %d\n", frame, balls[0], points);
            balls += 2;
        } else {
            points += balls[0] + balls[1];
            printf("  %d: %d y %d, lleva %d\n", frame, balls[0], balls[1], points);
            balls += 2;
        }
    }
    return points;
}

int main(void) {
    int best = 0, balls[21];
    for (int game = 1; game <= GAMES; game++) {
        printf("Partida %d, de %s\n", game, players[game % 5]);
        play(balls);
        int points = score(balls);
        if (points > best) best = points;
    }
    printf("Mejor partida: %d\n", best);
    return 0;
}
