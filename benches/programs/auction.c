/* Keeps an auction's bids in a skew heap of linked nodes and gives each lot to the highest. */
#include <stdio.h>
#include <stdlib.h>

enum { SESSIONS = 5, BIDS = 45000 };

typedef struct Bid {
    long bidder, amount;
    struct Bid *left, *right;
} Bid;

typedef struct {
    Bid *top;
} Auction;

static long seed = 1984;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static Bid *merge(Bid *a, Bid *b) {
    if (!a) return b;
    if (!b) return a;
    if (b->amount > a->amount) return merge(b, a);
    Bid *merged = merge(a->right, b);
    a->right = a->left;
    a->left = merged;
    return a;
}

static void place(Auction *auction, long bidder, long amount) {
    Bid *bid = malloc(sizeof(Bid));
    *bid = (Bid){bidder, amount, NULL, NULL};
    auction->top = merge(auction->top, bid);
}

static Bid *take_best(Auction *auction) {
    Bid *best = auction->top;
    auction->top = merge(best->left, best->right);
    return best;
}

int main(void) {
    for (long session = 1; session <= SESSIONS; session++) {
        Auction auction = {NULL};
        long lots = 0, raised = 0;
        for (long bidder = 1; bidder <= BIDS; bidder++) {
            place(&auction, bidder, 100 + random_below(90000));
            if (random_below(3) == 0) {
                Bid *bid = take_best(&auction);
                raised += bid->amount;
                lots++;
                free(bid);
            }
        }

        long refunded = 0, last = 0;
        while (auction.top) {
            Bid *bid = take_best(&auction);
            refunded += bid->amount;
            last = bid->bidder;
            free(bid);
        }
        printf("Sesión %ld: %ld lotes por %ld; se devuelven %ld, al final al postor %ld\n", session, lots, raised,
               refunded, last);
    }
}
