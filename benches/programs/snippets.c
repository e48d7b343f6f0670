/* An editor keeps its document as a linked list of pieces, which it splits to insert and shortens to delete. */
#include <stdio.h>
#include <stdlib.h>

#define DOCUMENTS 75
#define EDITS 1500

typedef struct Piece {
    int start, length;
    struct Piece *next;
} Piece;
typedef struct {
    Piece *head;
    int length, typed;
} Document;

static long seed = 808;

static int draw(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Piece *new_piece(int start, int length, Piece *next) {
    Piece *piece = malloc(sizeof *piece);
    *piece = (Piece){start, length, next};
    return piece;
}

static void free_until(Piece *piece, const Piece *end) {
    while (piece != end) {
        Piece *next = piece->next;
        free(piece);
        piece = next;
    }
}

static Piece *cut(Document *document, int position) {
    Piece *piece = document->head;
    while (position > piece->length) {
        position -= piece->length;
        piece = piece->next;
    }
    if (position < piece->length) {
        piece->next = new_piece(piece->start + position, piece->length - position, piece->next);
        piece->length = position;
    }
    return piece;
}

static void insert(Document *document, int position, int letters) {
    Piece *previous = cut(document, position);
    previous->next = new_piece(document->typed, letters, previous->next);
    document->typed += letters;
    document->length += letters;
}

static void erase(Document *document, int position, int letters) {
    Piece *previous = cut(document, position);
    Piece *rest = cut(document, position + letters)->next;
    free_until(previous->next, rest);
    previous->next = rest;
    document->length -= letters;
}

int main(void) {
    for (int n = 1; n <= DOCUMENTS; n++) {
        Document document = {new_piece(0, 0, NULL), 0, 0};
        for (int edit = 0; edit < EDITS; edit++) {
            int letters = 1 + draw(40);
            if (document.length > letters && draw(3) == 0) erase(&document, draw(document.length - letters), letters);
            else insert(&document, draw(document.length + 1), letters);
        }
        int pieces = 0, fingerprint = 0;
        for (Piece *piece = document.head->next; piece; piece = piece->next) {
            pieces++;
            fingerprint = (fingerprint * 31 + piece->start) % 1000003;
        }
        printf("Documento %d: %d letras en %d trozos, huella %d\n", n, document.length, pieces, fingerprint);
        free_until(document.head, NULL);
    }
    return 0;
}
