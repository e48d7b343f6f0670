/* Prints a building's signs in braille: each letter takes a cell of three rows of two dots. */
#include <stdio.h>
#include <string.h>

#define SIGNS 110000

static const char ALPHABET[] = "abcdefghijklmnopqrstuvwxyz ";
/* Dot k of a cell is worth 2 to the power k - 1; the left column has dots 1, 2 and 3. */
static const int CELLS[] = {1, 3, 9, 25, 17, 11, 27, 19, 10, 26, 5, 7, 13, 29, 21, 15, 31, 23, 14, 30, 37, 39, 58, 45, 61, 53, 0};
static const char *PLACES[] = {"aula", "despacho", "taller", "archivo", "sala", "laboratorio"};
static const char *SUBJECTS[] = {"quimica", "dibujo", "historia", "musica", "lengua", "geologia", "ajedrez"};
static const char *WINGS[] = {"norte", "sur", "este", "oeste"};
static long seed = 1825;

static long random_below(long n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static char dot(int cell, int value) { return cell & value ? 'o' : '.'; }

static void emboss(const char *text) {
    for (int value = 1; value <= 4; value *= 2) {
        char row[128];
        int length = 0;
        for (int i = 0; text[i]; i++) {
            int cell = CELLS[strchr(ALPHABET, text[i]) - ALPHABET];
            row[length++] = ' ';
            row[length++] = dot(cell, value);
            row[length++] = dot(cell, value * 8);
        }
        row[length] = '\0';
        puts(row);
    }
}

int main(void) {
    for (int n = 1; n <= SIGNS; n++) {
        const char *place = PLACES[random_below(6)];
        const char *subject = SUBJECTS[random_below(7)];
        const char *wing = WINGS[random_below(4)];
        char text[40];
        sprintf(text, "%s de %s %s", place, subject, wing);
        printf("Rótulo %d: %s\n", n, text);
        emboss(text);
    }
    return 0;
}
