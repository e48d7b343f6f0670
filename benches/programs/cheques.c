#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CHEQUES = 280000 };

typedef struct {
    char *chars;
    long length, capacity;
} Text;

static const char *small[] = {
    "cero", "un", "dos", "tres", "cuatro", "cinco", "seis", "siete", "ocho", "nueve",
    "diez", "once", "doce", "trece", "catorce", "quince", "dieciséis", "diecisiete", "dieciocho", "diecinueve",
    "veinte", "veintiún", "veintidós", "veintitrés", "veinticuatro",
    "veinticinco", "veintiséis", "veintisiete", "veintiocho", "veintinueve",
};
static const char *tens[] = {"", "", "", "treinta", "cuarenta", "cincuenta", "sesenta", "setenta", "ochenta", "noventa"};
static const char *hundreds[] = {
    "", "ciento", "doscientos", "trescientos", "cuatrocientos",
    "quinientos", "seiscientos", "setecientos", "ochocientos", "novecientos",
};

static void append(Text *text, const char *more) {
    long n = strlen(more);
    if (text->length + n >= text->capacity) {
        text->capacity = 2 * (text->length + n) + 16;
        text->chars = realloc(text->chars, text->capacity);
    }
    memcpy(text->chars + text->length, more, n + 1);
    text->length += n;
}

static void spell(Text *phrase, long n) {
    if (n < 30) {
        append(phrase, small[n]);
    } else if (n == 100) {
        append(phrase, "cien");
    } else if (n < 100) {
        append(phrase, tens[n / 10]);
        if (n % 10 != 0) {
            append(phrase, " y ");
            spell(phrase, n % 10);
        }
    } else if (n < 1000) {
        append(phrase, hundreds[n / 100]);
        if (n % 100 != 0) {
            append(phrase, " ");
            spell(phrase, n % 100);
        }
    } else {
        if (n >= 2000) {
            spell(phrase, n / 1000);
            append(phrase, " ");
        }
        append(phrase, "mil");
        if (n % 1000 != 0) {
            append(phrase, " ");
            spell(phrase, n % 1000);
        }
    }
}

int main(void) {
    for (long cheque = 1; cheque <= CHEQUES; cheque++) {
        Text phrase = {0};
        spell(&phrase, 2 + cheque * 7919 % 999983);
        printf("Cheque %ld: %s pesos\n", cheque, phrase.chars);
        free(phrase.chars);
    }
}
