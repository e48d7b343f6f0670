// Prints a shop's invoices in columns, with a check digit taken from the text of their lines.
#include <ctype.h>
#include <stdio.h>

enum { INVOICES = 22000 };

typedef struct {
    const char *name;
    int cents;
} Product;

static const Product catalogue[8] = {
    {"pan", 125},   {"pico de hierro", 2490},  {"antorcha", 35},       {"silla de montar", 8905},
    {"flecha", 60}, {"manzana dorada", 15000}, {"cubo de leche", 410}, {"lana azul", 199},
};

static long long seed = 733;

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static char *row(char *line, const char *label, int cents) {
    char amount[24];
    int width = sprintf(amount, "$%d.%02d", cents / 100, cents % 100);
    int length = sprintf(line, "%s ", label);
    while (length + width < 35) line[length++] = '.';
    sprintf(line + length, " %s", amount);
    return line;
}

static int sum_digits(const char *line) {
    int sum = 0;
    for (int i = 0; line[i]; i++) {
        if (isdigit((unsigned char)line[i])) sum += (line[i] - '0') * (i + 1);
    }
    return sum;
}

int main(void) {
    char line[80], label[40];
    for (int number = 1; number <= INVOICES; number++) {
        printf("Factura %d\n", number);
        int total = 0, check = 0;
        for (int left = 2 + random_below(7); left > 0; left--) {
            Product product = catalogue[random_below(8)];
            int quantity = 1 + random_below(64);
            sprintf(label, "%d x %s", quantity, product.name);
            puts(row(line, label, quantity * product.cents));
            total += quantity * product.cents;
            check += sum_digits(line);
        }
        int tax = total * 13 / 100;
        puts(row(line, "Impuesto", tax));
        puts(row(line, "Total", total + tax));
        printf("Control: %d\n", check % 10);
    }
}
