/* Builds menus with submenus as nested objects, writes them as JSON and measures the nesting of the text. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define MENUS 21000

typedef struct Menu {
    const char *title;
    int command, count;
    bool enabled;
    struct Menu *options;
} Menu;

static const char *TITLES[] = {"Archivo", "Editar", "Ver", "Buscar", "Guardar como", "Ventana", "Ayuda", "Salir"};
static long seed = 2001;

static int roll(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static Menu build(int level) {
    Menu menu = {.title = TITLES[roll(8)]};
    if (level == 0 || roll(4) == 0) {
        menu.command = roll(1000);
        menu.enabled = roll(3) > 0;
        return menu;
    }
    menu.count = 2 + roll(3);
    menu.options = malloc(menu.count * sizeof(Menu));
    for (int i = 0; i < menu.count; i++) menu.options[i] = build(level - 1);
    return menu;
}

static void destroy(Menu *menu) {
    for (int i = 0; i < menu->count; i++) destroy(&menu->options[i]);
    free(menu->options);
}

static char *write_json(const Menu *menu, char *out) {
    out += sprintf(out, "{\"titulo\":\"%s\",", menu->title);
    if (!menu->options) return out + sprintf(out, "\"orden\":%d,\"activa\":%s}", menu->command, menu->enabled ? "true" : "false");
    out += sprintf(out, "\"opciones\":[");
    for (int i = 0; i < menu->count; i++) {
        if (i > 0) *out++ = ',';
        out = write_json(&menu->options[i], out);
    }
    return out + sprintf(out, "]}");
}

static int nesting(const char *json) {
    int open = 0, deepest = 0;
    for (; *json; json++) {
        switch (*json) {
        case '{':
        case '[':
            if (++open > deepest) deepest = open;
            break;
        case '}':
        case ']':
            open--;
        }
    }
    return deepest;
}

int main(void) {
    static char json[32768];
    long characters = 0, levels = 0;
    for (int n = 1; n <= MENUS; n++) {
        Menu menu = build(1 + roll(4));
        characters += write_json(&menu, json) - json;
        levels += nesting(json);
        if (n % 500 == 0) puts(json);
        destroy(&menu);
    }
    printf("%ld caracteres y %ld niveles en total\n", characters, levels);
    return 0;
}
