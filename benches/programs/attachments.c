/* Turns the attachments of some e-mails into base 64, reads them back and checks that they arrive whole. */
#include <stdio.h>
#include <string.h>

#define MAILS 44000

static const char alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
static long seed = 64;

static int draw(int n) {
    seed = seed * 48271 % 2147483647;
    return seed % n;
}

static void invent(char *text) {
    int length = 30 + draw(120);
    for (int i = 0; i < length; i++) text[i] = ' ' + draw(95);
    text[length] = '\0';
}

static void encode(const char *text, char *code) {
    int length = strlen(text);
    for (int i = 0; i < length; i += 3) {
        int group = text[i] * 65536;
        if (i + 1 < length) group += text[i + 1] * 256;
        if (i + 2 < length) group += text[i + 2];
        *code++ = alphabet[group / 262144];
        *code++ = alphabet[group / 4096 % 64];
        *code++ = i + 1 < length ? alphabet[group / 64 % 64] : '=';
        *code++ = i + 2 < length ? alphabet[group % 64] : '=';
    }
    *code = '\0';
}

static int value(char c) {
    if (c >= 'A' && c <= 'Z') return c - 'A';
    if (c >= 'a' && c <= 'z') return c - 'a' + 26;
    if (c >= '0' && c <= '9') return c - '0' + 52;
    if (c == '+') return 62;
    if (c == '/') return 63;
    return 0;
}

static void decode(const char *code, char *text) {
    for (int i = 0; code[i]; i += 4) {
        int group = 0;
        for (int j = 0; j < 4; j++) group = group * 64 + value(code[i + j]);
        *text++ = group / 65536;
        if (code[i + 2] != '=') *text++ = group / 256 % 256;
        if (code[i + 3] != '=') *text++ = group % 256;
    }
    *text = '\0';
}

int main(void) {
    long whole = 0, sent = 0;
    for (int mail = 1; mail <= MAILS; mail++) {
        char attachment[160], code[208], received[160];
        invent(attachment);
        encode(attachment, code);
        sent += strlen(code);
        decode(code, received);
        if (strcmp(received, attachment) == 0) whole++;
        if (mail % 2000 == 0) printf("Correo %d: %s\n", mail, code);
    }
    printf("Caracteres enviados: %ld\n", sent);
    printf("Adjuntos enteros: %ld\n", whole);
    return 0;
}
