/* Checks a list of e-mail addresses character by character and counts each kind of mistake. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define ADDRESSES 600000
#define PICK(options) pick(options, sizeof options / sizeof *options)

static const char *names[] = {"ana", "bruno", "carmen", "diego", "elena", "fermin", "gloria", ""};
static const char *joints[] = {".", ".", "_", "-", "", "..", " "};
static const char *surnames[] = {"rojas", "vega", "quintero", "luna92", "salazar", "paz@"};
static const char *domains[] = {"@aula.example", "@correo.facultad.example", "@biblioteca.example", "@servidor",
                                ".example"};
static const char *verdicts[] = {"Correctas", "Carácter prohibido", "Punto mal puesto", "Arroba mal puesta",
                                 "Sin dominio"};
static long seed = 64;

static const char *pick(const char **options, int count) {
    seed = seed * 48271 % 2147483647;
    return options[seed % count];
}

static bool is_ordinary(char c) {
    return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || c == '-';
}

static int check(const char *address) {
    int ats = 0, domain_dots = 0;
    char previous = '.';
    for (; *address; address++) {
        char c = *address;
        if (c == '@') {
            ats++;
        } else if (c == '.') {
            if (previous == '.' || previous == '@') return 2;
            if (ats > 0) domain_dots++;
        } else if (!is_ordinary(c)) {
            return 1;
        }
        previous = c;
    }
    if (ats != 1) return 3;
    return domain_dots == 0 ? 4 : 0;
}

int main(void) {
    int counts[5] = {0};
    for (int n = 0; n < ADDRESSES; n++) {
        char address[64];
        strcpy(address, PICK(names));
        strcat(address, PICK(joints));
        strcat(address, PICK(surnames));
        strcat(address, PICK(domains));
        counts[check(address)]++;
    }
    for (int i = 0; i < 5; i++) printf("%s: %d\n", verdicts[i], counts[i]);
    return 0;
}
