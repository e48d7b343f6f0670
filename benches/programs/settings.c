/* Reads settings files of "key = value" lines and comments, keeps them in a table and fills in what is missing. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define BATCHES 28
#define FILES 5000
#define WORD 16

enum { VOLUME, BRIGHTNESS, DISTANCE, LANGUAGE, SHADOWS, MUSIC, KEYS };

typedef union {
    int number;
    bool flag;
    char text[WORD];
} Value;

static const char *const keys[KEYS] = {"volumen", "brillo", "distancia", "idioma", "sombras", "musica"};
static const char *const languages[] = {"es", "en", "gl", "eu"};
static const Value factory[KEYS] = {{.number = 50}, {.number = 70}, {.number = 12}, {.text = "es"}, {.flag = true}, {.flag = false}};
static long long seed = 1985;

static int roll(int n) {
    seed = seed * 16807 % 2147483647;
    return (int)(seed % n);
}

static char *append(char *end, const char *text) {
    while (*text) *end++ = *text++;
    return end;
}

static void compose(char *file) {
    char *end = append(file, "# ajustes del jugador\n");
    for (int i = 0; i < KEYS; i++) {
        if (roll(4) == 0) continue;
        if (roll(8) == 0) end = append(end, "# ");
        end = append(append(end, keys[i]), " = ");
        if (i < 3) end += sprintf(end, "%d", roll(100));
        else if (i == 3) end = append(end, languages[roll(4)]);
        else end = append(end, roll(2) == 0 ? "si" : "no");
        *end++ = '\n';
    }
    *end = '\0';
}

static void store(Value *settings, const char *key, const char *word) {
    int i = 0;
    while (strcmp(keys[i], key) != 0) i++;
    if (strcmp(word, "si") == 0) settings[i].flag = true;
    else if (strcmp(word, "no") == 0) settings[i].flag = false;
    else if (word[0] >= '0' && word[0] <= '9') settings[i].number = atoi(word);
    else strcpy(settings[i].text, word);
}

static void load(const char *file, Value *settings) {
    memcpy(settings, factory, sizeof factory);
    char key[WORD] = "", word[WORD];
    int length = 0;
    bool comment = false;
    for (; *file; file++) {
        if (*file == '\n') {
            word[length] = '\0';
            if (key[0]) store(settings, key, word);
            key[0] = '\0';
            length = 0;
            comment = false;
        } else if (comment || *file == '#') {
            comment = true;
        } else if (*file == '=') {
            word[length] = '\0';
            strcpy(key, word);
            length = 0;
        } else if (*file != ' ') {
            word[length++] = *file;
        }
    }
}

int main(void) {
    for (int batch = 1; batch <= BATCHES; batch++) {
        int volume = 0, demanding = 0, translated = 0;
        for (int n = 0; n < FILES; n++) {
            char file[256];
            Value settings[KEYS];
            compose(file);
            load(file, settings);
            if (settings[MUSIC].flag) volume += settings[VOLUME].number;
            if (settings[SHADOWS].flag && settings[DISTANCE].number > settings[BRIGHTNESS].number) demanding++;
            if (strcmp(settings[LANGUAGE].text, "es") != 0) translated++;
        }
        printf("Lote %d: volumen total %d, %d exigentes y %d en otro idioma\n", batch, volume, demanding, translated);
    }
    return 0;
}
