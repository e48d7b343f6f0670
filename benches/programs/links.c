#include <stdio.h>
#include <stdlib.h>

typedef struct Node {
    int value;
    struct Node *next;
} Node;

int main(void) {
    Node *head = NULL;
    int total = 0;
    for (int i = 0; i < 1000000; i++) {
        Node *p = malloc(sizeof *p);
        *p = (Node){i % 100, head};
        head = p;
    }
    for (int i = 0; i < 20; i++)
        for (Node *p = head; p; p = p->next) total += p->value;
    for (Node *next; head; head = next) {
        next = head->next;
        free(head);
    }
    printf("%d", total);
}
