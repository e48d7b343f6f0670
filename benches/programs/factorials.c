#include <stdio.h>
#include <stdlib.h>

enum { BASE = 10000, LAST = 7500 };

typedef struct {
    int *items, size, capacity;
} List;

static void append(List *list, int value) {
    if (list->size == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 4;
        list->items = realloc(list->items, list->capacity * sizeof(int));
    }
    list->items[list->size++] = value;
}

static void multiply(List *number, int factor) {
    int carry = 0;
    for (int i = 0; i < number->size; i++) {
        int product = number->items[i] * factor + carry;
        number->items[i] = product % BASE;
        carry = product / BASE;
    }
    for (; carry > 0; carry /= BASE) append(number, carry % BASE);
}

static int digit_sum(const List *number) {
    int sum = 0;
    for (int i = 0; i < number->size; i++)
        for (int group = number->items[i]; group > 0; group /= 10) sum += group % 10;
    return sum;
}

static char *spell(const List *number) {
    char *text = malloc(4 * number->size + 1);
    char *end = text + sprintf(text, "%d", number->items[number->size - 1]);
    for (int i = number->size - 2; i >= 0; i--) end += sprintf(end, "%04d", number->items[i]);
    return text;
}

int main(void) {
    List factorial = {0};
    append(&factorial, 1);
    for (int n = 2; n <= LAST; n++) {
        multiply(&factorial, n);
        if (n % 100 == 0) printf("Las cifras de %d! suman %d\n", n, digit_sum(&factorial));
    }
    char *text = spell(&factorial);
    puts(text);
    free(text);
    free(factorial.items);
}
