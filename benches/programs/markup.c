/* Turns notes with *bold* and _italics_ into HTML, and escapes the signs that mean something else there. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#define PARAGRAPHS 75000
#define WORDS 12

typedef struct {
    int length;
    char letters[1024];
} Text;

static long seed = 2004;
static const char *words[WORDS] = {"si", "x", "<", ">", "entonces", "el", "bucle", "termina", "&", "la", "variable", "cambia"};

static int random_below(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void put(Text *text, char letter) {
    text->letters[text->length++] = letter;
}

static void append(Text *text, const char *piece) {
    int length = strlen(piece);
    memcpy(text->letters + text->length, piece, length);
    text->length += length;
}

static void invent(Text *paragraph) {
    paragraph->length = 0;
    int count = 10 + random_below(30);
    for (int i = 0; i < count; i++) {
        if (i > 0) put(paragraph, ' ');
        const char *word = words[random_below(WORDS)];
        int style = random_below(10);
        if (style <= 1) {
            char mark = style == 0 ? '*' : '_';
            put(paragraph, mark);
            append(paragraph, word);
            put(paragraph, mark);
        } else {
            append(paragraph, word);
        }
    }
}

static void to_html(const Text *paragraph, Text *html) {
    html->length = 0;
    append(html, "<p>");
    bool bold = false, italic = false;
    for (int i = 0; i < paragraph->length; i++) {
        char letter = paragraph->letters[i];
        switch (letter) {
        case '*':
            if (bold) append(html, "</b>");
            else append(html, "<b>");
            bold = !bold;
            break;
        case '_':
            if (italic) append(html, "</i>");
            else append(html, "<i>");
            italic = !italic;
            break;
        case '<': append(html, "&lt;"); break;
        case '>': append(html, "&gt;"); break;
        case '&': append(html, "&amp;"); break;
        default: put(html, letter);
        }
    }
    append(html, "</p>");
}

int main(void) {
    long read = 0, written = 0;
    for (int p = 1; p <= PARAGRAPHS; p++) {
        Text paragraph, html;
        invent(&paragraph);
        to_html(&paragraph, &html);
        read += paragraph.length;
        written += html.length;
        if (p % 1000 == 0) printf("%.*s\n", html.length, html.letters);
    }
    printf("De %ld caracteres salen %ld\n", read, written);
    return 0;
}
