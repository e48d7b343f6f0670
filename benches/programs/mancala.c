/* Two mancala players look several moves ahead, by recursion, before choosing which pit to sow. */
#include <stdio.h>

#define LEVELS 6

typedef struct {
    int pits[14];
} Board;

typedef struct {
    int pit, lead;
} Move;

/* Pits 0 to 5 and store 6 are the mover's; the board comes back turned towards the opponent. */
static Board sow(Board board, int pit) {
    int hand = board.pits[pit];
    board.pits[pit] = 0;
    for (; hand > 0; hand--) {
        pit = (pit + 1) % 13;
        board.pits[pit]++;
    }
    if (pit < 6 && board.pits[pit] == 1) {
        board.pits[6] += board.pits[12 - pit];
        board.pits[12 - pit] = 0;
    }
    Board turned;
    for (int i = 0; i < 7; i++) {
        turned.pits[i] = board.pits[i + 7];
        turned.pits[i + 7] = board.pits[i];
    }
    return turned;
}

static Move think(const Board *board, int level) {
    Move best = {-1, board->pits[6] - board->pits[13]};
    if (level == 0) return best;
    for (int pit = 0; pit < 6; pit++) {
        if (board->pits[pit] == 0) continue;
        Board next = sow(*board, pit);
        Move reply = think(&next, level - 1);
        if (best.pit < 0 || -reply.lead > best.lead) best = (Move){pit, -reply.lead};
    }
    return best;
}

static void play(int first, int second) {
    Board board = {{4, 4, 4, 4, 4, 4, 0, 4, 4, 4, 4, 4, 4, 0}};
    int turns = 0;
    Move chosen = think(&board, first);
    while (chosen.pit >= 0) {
        board = sow(board, chosen.pit);
        turns++;
        chosen = think(&board, turns % 2 ? second : first);
    }
    int lead = turns % 2 ? -chosen.lead : chosen.lead;
    printf("Niveles [%d, %d] tras %d turnos: ventaja del primero %d\n", first, second, turns, lead);
}

int main(void) {
    for (int first = 1; first <= LEVELS; first++)
        for (int second = 1; second <= first; second++) play(first, second);
    return 0;
}
