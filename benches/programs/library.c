#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { TITLES = 5000, REQUESTS = 1000000 };

typedef struct Book {
    long title;
    struct Book *previous, *next;
} Book;

typedef struct {
    Book *first, *last, **cards;
    long room;
} Shelf;

static long seed = 29;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void take_out(Shelf *shelf, Book *book) {
    if (!book->previous) shelf->first = book->next;
    else book->previous->next = book->next;
    if (!book->next) shelf->last = book->previous;
    else book->next->previous = book->previous;
    shelf->room++;
}

static void put_first(Shelf *shelf, Book *book) {
    book->previous = NULL;
    book->next = shelf->first;
    if (!shelf->first) shelf->last = book;
    else shelf->first->previous = book;
    shelf->first = book;
    shelf->room--;
}

static bool request(Shelf *shelf, long title) {
    Book *book = shelf->cards[title];
    if (book) {
        take_out(shelf, book);
        put_first(shelf, book);
        return true;
    }
    if (shelf->room == 0) {
        Book *oldest = shelf->last;
        shelf->cards[oldest->title] = NULL;
        take_out(shelf, oldest);
        free(oldest);
    }
    book = malloc(sizeof(Book));
    book->title = title;
    shelf->cards[title] = book;
    put_first(shelf, book);
    return false;
}

int main(void) {
    for (long room = 100; room <= 3200; room *= 2) {
        Shelf shelf = {NULL, NULL, calloc(TITLES, sizeof(Book *)), room};
        long hits = 0;
        for (long r = 0; r < REQUESTS; r++)
            if (request(&shelf, random_below(1 + random_below(TITLES)))) hits++;
        printf("Con %ld huecos: %ld aciertos; el más olvidado es el %ld\n", room, hits, shelf.last->title);
        for (long i = 0; i < TITLES; i++) free(shelf.cards[i]);
        free(shelf.cards);
    }
}
