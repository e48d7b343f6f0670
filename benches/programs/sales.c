#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DAYS = 365, SALES = 350, KINDS = 8 };
static const char *PRODUCTS[KINDS] = {"arroz", "frijoles", "aceite", "tortillas", "leche", "huevos", "queso", "tomate"};

typedef struct {
    char *chars;
    long length, capacity;
} Text;

typedef struct {
    char **items;
    long size, capacity;
} List;

typedef struct {
    char *product;
    double quantity, price;
} Sale;

typedef struct {
    const char *product;
    double units, amount;
} Total;

static long seed = 52;

static long random_below(long n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static void push(Text *text, char c) {
    if (text->length == text->capacity) {
        text->capacity = text->capacity ? 2 * text->capacity : 16;
        text->chars = realloc(text->chars, text->capacity);
    }
    text->chars[text->length++] = c;
}

static char *finish(Text *text) {
    push(text, '\0');
    char *chars = text->chars;
    *text = (Text){0};
    return chars;
}

static void append(List *list, char *item) {
    if (list->size == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 4;
        list->items = realloc(list->items, list->capacity * sizeof(char *));
    }
    list->items[list->size++] = item;
}

static char *daily_log(void) {
    Text text = {0};
    for (long i = 0; i < SALES; i++) {
        const char *product = PRODUCTS[random_below(KINDS)];
        long quantity = 1 + random_below(12);
        long price = 10 + random_below(190);
        char line[64];
        sprintf(line, "%s,%ld,%ld\n", product, quantity, price);
        for (const char *c = line; *c; c++) push(&text, *c);
    }
    return finish(&text);
}

static List split(const char *text, char separator) {
    List parts = {0};
    Text part = {0};
    for (; *text; text++) {
        if (*text == separator) append(&parts, finish(&part));
        else push(&part, *text);
    }
    if (part.length > 0) append(&parts, finish(&part));
    return parts;
}

static Sale read_sale(const char *line) {
    List fields = split(line, ',');
    Sale sale = {fields.items[0], atof(fields.items[1]), atof(fields.items[2])};
    free(fields.items[1]);
    free(fields.items[2]);
    free(fields.items);
    return sale;
}

int main(void) {
    Total summary[KINDS];
    for (long p = 0; p < KINDS; p++) summary[p] = (Total){PRODUCTS[p], 0, 0};

    for (long day = 0; day < DAYS; day++) {
        char *text = daily_log();
        List lines = split(text, '\n');
        for (long i = 0; i < lines.size; i++) {
            Sale sale = read_sale(lines.items[i]);
            long p = 0;
            while (strcmp(summary[p].product, sale.product) != 0) p++;
            summary[p].units += sale.quantity;
            summary[p].amount += sale.quantity * sale.price;
            free(sale.product);
            free(lines.items[i]);
        }
        free(lines.items);
        free(text);
    }

    for (long p = 0; p < KINDS; p++)
        printf("%s: %.0f unidades, %.0f pesos\n", summary[p].product, summary[p].units, summary[p].amount);
}
