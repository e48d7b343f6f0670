/* Exports rows as comma-separated text, with quotes where they are needed, and reads them back to add them up. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SHEETS 10
#define ROWS 18000
#define WIDTH 64

static const char *items[] = {"pico de hierro", "pan, tres barras", "disco \"otoño\"", "antorcha", "lana roja, teñida", "cubo"};
static const char *notes[] = {"", "urgente", "dijo \"ya voy\", y no vino", "pagado", "cofre 3, abajo"};
static long long seed = 4180;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static const char *protect(const char *cell, char *buffer) {
    if (!strchr(cell, ',') && !strchr(cell, '"')) return cell;
    char *out = buffer;
    *out++ = '"';
    for (; *cell; cell++) {
        if (*cell == '"') *out++ = '"';
        *out++ = *cell;
    }
    *out++ = '"';
    *out = '\0';
    return buffer;
}

static int split(const char *line, char cells[][WIDTH]) {
    int count = 0, length = 0;
    bool inside = false;
    for (; *line; line++) {
        if (*line == '"') {
            if (inside && line[1] == '"') cells[count][length++] = *line++;
            else inside = !inside;
        } else if (*line == ',' && !inside) {
            cells[count++][length] = '\0';
            length = 0;
        } else {
            cells[count][length++] = *line;
        }
    }
    cells[count++][length] = '\0';
    return count;
}

int main(void) {
    for (int sheet = 1; sheet <= SHEETS; sheet++) {
        long long total = 0;
        int intact = 0;
        char line[4 * WIDTH];
        for (int row = 1; row <= ROWS; row++) {
            const char *item = items[roll(6)];
            const char *note = notes[roll(5)];
            int amount = 1 + roll(64);
            int price = 1 + roll(900);
            char first[WIDTH], second[WIDTH], cells[8][WIDTH];
            sprintf(line, "%d,%s,%d,%d,%s", row, protect(item, first), amount, price, protect(note, second));

            int count = split(line, cells);
            total += atoi(cells[2]) * atoi(cells[3]);
            if (count == 5 && !strcmp(cells[1], item) && !strcmp(cells[4], note)) intact++;
        }
        printf("Hoja %d con %d filas intactas y un total de %lld\n%s\n", sheet, intact, total, line);
    }
    return 0;
}
