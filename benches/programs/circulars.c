/* Prints a club's circular for each member: finds the blanks between braces in the template and fills them in. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define MEMBERS 150000
#define LINES 4

typedef struct {
    const char *name, *sport;
    int card, months;
} Member;

static const char *NAMES[] = {"Irene", "Mateo", "Begoña", "Joaquín", "Nuria", "Ulises"};
static const char *SPORTS[] = {"natación", "remo", "ajedrez", "esgrima"};
static const char *TEMPLATE[LINES] = {
    "Hola, {nombre} (carné {carnet}):",
    "La sección de {deporte} vuelve a abrir el lunes.",
    "Tienes {meses} cuotas pendientes, que suman {deuda} euros.",
    "¡Te esperamos, {nombre}!",
};
static long seed = 1902;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return seed % n;
}

static int write_field(char *out, const Member *member, const char *blank) {
    if (strcmp(blank, "nombre") == 0) return strlen(strcpy(out, member->name));
    if (strcmp(blank, "deporte") == 0) return strlen(strcpy(out, member->sport));
    if (strcmp(blank, "carnet") == 0) return sprintf(out, "%d", member->card);
    if (strcmp(blank, "meses") == 0) return sprintf(out, "%d", member->months);
    if (strcmp(blank, "deuda") == 0) return sprintf(out, "%d", member->months * 18);
    return sprintf(out, "?");
}

static void fill(char *out, const char *line, const Member *member) {
    char blank[16];
    int length = 0;
    bool inside = false;
    for (; *line; line++) {
        if (*line == '{') {
            inside = true;
            length = 0;
        } else if (*line == '}') {
            inside = false;
            blank[length] = '\0';
            out += write_field(out, member, blank);
        } else if (inside) {
            blank[length++] = *line;
        } else {
            *out++ = *line;
        }
    }
    *out = '\0';
}

int main(void) {
    char text[128];
    for (int n = 1; n <= MEMBERS; n++) {
        Member member = {.card = n};
        member.name = NAMES[roll(6)];
        member.sport = SPORTS[roll(4)];
        member.months = 2 + roll(11);
        for (int i = 0; i < LINES; i++) {
            fill(text, TEMPLATE[i], &member);
            puts(text);
        }
        putchar('\n');
    }
    return 0;
}
