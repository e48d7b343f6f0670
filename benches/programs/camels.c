/* Turns variable names from snake_case into camelCase and back, and counts those that do not come back the same. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define PROJECTS 30
#define NAMES 12000
#define ROOM 64

static long long seed = 7310;
static const char *const words[] = {"total", "precio", "lista", "de", "cliente", "nuevo", "fecha",
                                    "maximo", "x", "2", "indice", "por", "nota"};

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static int append(char *text, int length, const char *word) {
    while (*word) text[length++] = *word++;
    return length;
}

static int invent(char *name) {
    int length = append(name, 0, words[roll(8)]);
    for (int left = 1 + roll(4); left > 0; left--) {
        name[length++] = '_';
        length = append(name, length, words[roll(13)]);
    }
    name[length] = '\0';
    return length;
}

static int to_camel(const char *name, char *out) {
    int length = 0;
    bool hump = false;
    for (; *name; name++) {
        if (*name == '_') {
            hump = true;
        } else {
            out[length++] = hump && isalpha((unsigned char)*name) ? *name - 32 : *name;
            hump = false;
        }
    }
    out[length] = '\0';
    return length;
}

static void to_snake(const char *name, char *out) {
    for (; *name; name++) {
        if (isupper((unsigned char)*name)) {
            *out++ = '_';
            *out++ = *name + 32;
        } else {
            *out++ = *name;
        }
    }
    *out = '\0';
}

int main(void) {
    for (int project = 1; project <= PROJECTS; project++) {
        int saved = 0, changed = 0, most = 0;
        char longest[ROOM] = "";
        for (int i = 0; i < NAMES; i++) {
            char name[ROOM], camel[ROOM], back[ROOM];
            int before = invent(name);
            int after = to_camel(name, camel);
            saved += before - after;
            to_snake(camel, back);
            if (strcmp(back, name) != 0) changed++;
            if (after > most) {
                most = after;
                strcpy(longest, camel);
            }
        }
        printf("Proyecto %d ahorra %d teclas; %d no vuelven igual; el más largo es %s\n", project, saved, changed, longest);
    }
    return 0;
}
