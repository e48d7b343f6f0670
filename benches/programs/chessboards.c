/* Writes chessboards on one line, with digits for the empty squares, and reads the line to see who has more material. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define BOARDS 75000

static const char pieces[] = "PPPPTCADpppptcad";
static long long seed = 1883;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static void note(char board[8][8], char *line) {
    for (int row = 0; row < 8; row++) {
        int empty = 0;
        for (int column = 0; column < 8; column++) {
            if (board[row][column] == ' ') {
                empty++;
            } else {
                if (empty > 0) *line++ = (char)('0' + empty);
                *line++ = board[row][column];
                empty = 0;
            }
        }
        if (empty > 0) *line++ = (char)('0' + empty);
        if (row < 7) *line++ = '/';
    }
    *line = '\0';
}

static int material(const char *line) {
    int lead = 0;
    for (; *line; line++) {
        int letter = (unsigned char)*line, value;
        if (!isalpha(letter)) continue;
        switch (toupper(letter)) {
        case 'P': value = 1; break;
        case 'T': value = 5; break;
        case 'D': value = 9; break;
        case 'R': value = 0; break;
        default: value = 3;
        }
        lead += isupper(letter) ? value : -value;
    }
    return lead;
}

int main(void) {
    int even = 0;
    for (int n = 1; n <= BOARDS; n++) {
        char board[8][8], line[72];
        memset(board, ' ', sizeof board);
        for (int left = 4 + roll(26); left > 0; left--) {
            int square = roll(64);
            board[square / 8][square % 8] = pieces[roll(sizeof pieces - 1)];
        }
        board[0][roll(8)] = 'r';
        board[7][roll(8)] = 'R';
        note(board, line);
        int lead = material(line);
        if (lead == 0) even++;
        printf("%s %d\n", line, lead);
    }
    printf("Tableros igualados: %d\n", even);
    return 0;
}
