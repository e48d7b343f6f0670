/* Writes a web server's log, splits each line into fields and sums up the visits to each page. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LINES 320000
#define PAGES 8
#define FIELD 24

typedef struct {
    char page[FIELD];
    int visits, posts, failures;
    long bytes;
} Summary;

static const char *pages[PAGES] = {"/inicio", "/cursos", "/cursos/algebra", "/cursos/historia", "/notas", "/biblioteca", "/comedor", "/ayuda"};
static long seed = 80;
static Summary summaries[PAGES];
static int known = 0;

static int draw(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void invent_line(char *line) {
    const char *method = draw(6) == 0 ? "POST" : "GET";
    const char *page = pages[draw(PAGES)];
    int status = draw(25) == 0 ? 404 : 200;
    int user = draw(5000);
    sprintf(line, "alumno%d %s %s %d %d", user, method, page, status, draw(9000));
}

static void split(const char *line, char fields[][FIELD]) {
    int field = 0, length = 0;
    for (; *line; line++) {
        if (*line == ' ') {
            fields[field++][length] = '\0';
            length = 0;
        } else {
            fields[field][length++] = *line;
        }
    }
    fields[field][length] = '\0';
}

static Summary *summary_of(const char *page) {
    for (int i = 0; i < known; i++)
        if (strcmp(summaries[i].page, page) == 0) return &summaries[i];
    strcpy(summaries[known].page, page);
    return &summaries[known++];
}

int main(void) {
    for (int n = 0; n < LINES; n++) {
        char line[80], fields[5][FIELD];
        invent_line(line);
        split(line, fields);
        Summary *summary = summary_of(fields[2]);
        summary->visits++;
        if (strcmp(fields[1], "POST") == 0) summary->posts++;
        if (atoi(fields[3]) >= 400) summary->failures++;
        else summary->bytes += atoi(fields[4]);
    }
    for (int i = 0; i < known; i++) {
        const Summary *s = &summaries[i];
        printf("%s: %d visitas, %d envíos, %d fallos, %ld bytes\n", s->page, s->visits, s->posts, s->failures, s->bytes);
    }
    return 0;
}
