/* What the external scanners share. */

#ifndef TREE_SITTER_CRAFT_SCANNER_H
#define TREE_SITTER_CRAFT_SCANNER_H

#include "tree_sitter/parser.h"

#include <string.h>

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static inline bool is_one_of(int32_t c, const char *ascii) { return c > 0 && c < 0x80 && strchr(ascii, c) != NULL; }

/* BLANK of rules.js, less the line feed. */
static inline bool is_blank(int32_t c) {
    return is_one_of(c, " \t\r\f\v") || c == 0xA0 || (c >= 0x2000 && c <= 0x200D) || c == 0x202F || c == 0x2060 ||
           c == 0xFEFF;
}

static inline bool is_dash(int32_t c) { return c == '-' || c == 0x2013 || c == 0x2014 || c == 0x2212; }

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static inline bool is_ascii_letter(int32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/* Whether `word` is among `words`, each of which has a blank on both sides. */
static inline bool is_listed(const char *word, const char *words) {
    size_t size = strlen(word);
    for (const char *found = words; size > 0 && (found = strstr(found + 1, word));) {
        if (found[-1] == ' ' && found[size] == ' ') return true;
    }
    return false;
}

/* All that tree-sitter asks of a scanner that keeps no state, but for its `scan`. */
#define STATELESS_SCANNER(name)                                                                                \
    void *tree_sitter_##name##_external_scanner_create(void) { return NULL; }                                  \
    void tree_sitter_##name##_external_scanner_destroy(void *payload) { (void)payload; }                       \
    unsigned tree_sitter_##name##_external_scanner_serialize(void *payload, char *buffer) {                    \
        return (void)payload, (void)buffer, 0;                                                                 \
    }                                                                                                          \
    void tree_sitter_##name##_external_scanner_deserialize(void *payload, const char *buffer, unsigned size) { \
        (void)payload, (void)buffer, (void)size;                                                               \
    }

#endif
