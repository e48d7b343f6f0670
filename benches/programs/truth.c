/* Prints the truth table of a circuit with many inputs and three outputs: majority, parity and active neighbours. */
#include <stdbool.h>
#include <stdio.h>

#define INPUTS 18

static char letter(bool value) {
    return value ? 'V' : 'F';
}

static bool advance(bool *values) {
    for (int i = INPUTS - 1; i >= 0; i--) {
        values[i] = !values[i];
        if (values[i]) return true;
    }
    return false;
}

int main(void) {
    bool values[INPUTS] = {false};
    for (int i = 0; i < INPUTS; i++) printf("%c ", 'a' + i);
    puts("| M P A | fila");

    int row = 0;
    do {
        char line[2 * INPUTS + 1];
        int active = 0;
        bool parity = false, neighbours = false;
        for (int i = 0; i < INPUTS; i++) {
            line[2 * i] = letter(values[i]);
            line[2 * i + 1] = ' ';
            if (values[i]) {
                active++;
                parity = !parity;
                neighbours = neighbours || (i > 0 && values[i - 1]);
            }
        }
        line[2 * INPUTS] = '\0';
        printf("%s| %c %c %c | %d\n", line, letter(2 * active > INPUTS), letter(parity), letter(neighbours), ++row);
    } while (advance(values));
    return 0;
}
