#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MESSAGES = 600, LENGTH = 2000, KINDS = 20 };
static const char LETTERS[] = " eaosrnidlctumpbgvyq";

typedef struct Node {
    char letter;
    long weight;
    struct Node *zero, *one;
} Node;

typedef struct {
    Node **items;
    long size, capacity;
} List;

typedef struct {
    char *chars;
    long length, capacity;
} Text;

static long seed = 37;
static char *codes[KINDS];

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void push(Text *text, char c) {
    if (text->length == text->capacity) {
        text->capacity = text->capacity ? 2 * text->capacity : 16;
        text->chars = realloc(text->chars, text->capacity);
    }
    text->chars[text->length++] = c;
}

static void append_node(List *list, Node node) {
    if (list->size == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 4;
        list->items = realloc(list->items, list->capacity * sizeof(Node *));
    }
    Node *fresh = malloc(sizeof(Node));
    *fresh = node;
    list->items[list->size++] = fresh;
}

static void release(Node *node) {
    if (!node) return;
    release(node->zero);
    release(node->one);
    free(node);
}

static long position(char letter) {
    long i = 0;
    while (LETTERS[i] != letter) i++;
    return i;
}

static Node *build(Text message) {
    List nodes = {0};
    for (long i = 0; i < KINDS; i++) append_node(&nodes, (Node){LETTERS[i], 0, NULL, NULL});
    for (long i = 0; i < message.length; i++) nodes.items[position(message.chars[i])]->weight++;
    while (nodes.size > 1) {
        for (long pass = 1; pass <= 2; pass++)
            for (long i = 0; i < nodes.size - pass; i++)
                if (nodes.items[i]->weight < nodes.items[i + 1]->weight) {
                    Node *kept = nodes.items[i];
                    nodes.items[i] = nodes.items[i + 1];
                    nodes.items[i + 1] = kept;
                }
        Node *a = nodes.items[--nodes.size];
        Node *b = nodes.items[--nodes.size];
        append_node(&nodes, (Node){0, a->weight + b->weight, a, b});
    }
    Node *root = nodes.items[0];
    free(nodes.items);
    return root;
}

static char *join(const char *a, const char *b) {
    return strcat(strcpy(malloc(strlen(a) + strlen(b) + 1), a), b);
}

/* Takes ownership of the path. */
static void assign(const Node *node, char *path) {
    if (!node->zero) {
        long at = position(node->letter);
        free(codes[at]);
        codes[at] = path;
    } else {
        assign(node->zero, join(path, "0"));
        assign(node->one, join(path, "1"));
        free(path);
    }
}

static Text recover(const Node *root, Text bits) {
    Text message = {0};
    const Node *node = root;
    for (long i = 0; i < bits.length; i++) {
        node = bits.chars[i] == '0' ? node->zero : node->one;
        if (!node->zero) {
            push(&message, node->letter);
            node = root;
        }
    }
    return message;
}

int main(void) {
    long total = 0, correct = 0;
    for (long m = 0; m < MESSAGES; m++) {
        Text message = {0}, bits = {0};
        for (long i = 0; i < LENGTH; i++) push(&message, LETTERS[random_below(1 + random_below(KINDS))]);
        Node *root = build(message);
        assign(root, calloc(1, 1));
        for (long i = 0; i < message.length; i++)
            for (const char *bit = codes[position(message.chars[i])]; *bit; bit++) push(&bits, *bit);
        total += bits.length;
        Text back = recover(root, bits);
        if (back.length == message.length && memcmp(back.chars, message.chars, back.length) == 0) correct++;
        free(message.chars);
        free(bits.chars);
        free(back.chars);
        release(root);
    }
    printf("%ld bits, %ld mensajes recuperados; la q acabó siendo %s\n", total, correct, codes[position('q')]);
}
