/* Plays Mastermind against every possible code, always trying the first one that fits the clues. */
#include <stdio.h>

enum { COLOURS = 7, HOLES = 4, CODES = COLOURS * COLOURS * COLOURS * COLOURS, MAX_TURNS = 32 };

static int codes[CODES][HOLES];

static void all_codes(void) {
    for (int n = 0; n < CODES; n++) {
        int rest = n;
        for (int i = 0; i < HOLES; i++) {
            codes[n][i] = rest % COLOURS;
            rest /= COLOURS;
        }
    }
}

static int times(const int *code, int colour) {
    int total = 0;
    for (int i = 0; i < HOLES; i++)
        if (code[i] == colour) total++;
    return total;
}

static int smaller(int a, int b) { return a < b ? a : b; }

static int clue(const int *secret, const int *guess) {
    int black = 0, common = 0;
    for (int i = 0; i < HOLES; i++)
        if (secret[i] == guess[i]) black++;
    for (int colour = 0; colour < COLOURS; colour++)
        common += smaller(times(secret, colour), times(guess, colour));
    return 10 * black + common - black;
}

static int play(const int *secret) {
    const int *guesses[MAX_TURNS];
    int clues[MAX_TURNS], turns = 0;
    for (int c = 0; c < CODES; c++) {
        int k = 0;
        while (k < turns && clue(codes[c], guesses[k]) == clues[k]) k++;
        if (k < turns) continue;
        int answer = clue(secret, codes[c]);
        guesses[turns] = codes[c];
        clues[turns++] = answer;
        if (answer == 10 * HOLES) break;
    }
    return turns;
}

int main(void) {
    int games[MAX_TURNS] = {0}, longest = 0;
    all_codes();
    for (int s = 0; s < CODES; s++) {
        int turns = play(codes[s]);
        if (turns > longest) longest = turns;
        games[turns - 1]++;
    }
    for (int t = 0; t < longest; t++) printf("Ganadas en el turno %d: %d\n", t + 1, games[t]);
    return 0;
}
