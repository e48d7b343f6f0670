/*
 * The Fire Link tokens that depend on what stands around them:
 *
 *  - the soft keywords, which are names once a variable has been given theirs
 *  - the article `a`
 *  - a lone `$`, which opens or closes
 *  - a comma that goes on with a list of arguments
 *
 * Its state is one bit for each soft keyword. Whatever it declines is read by the generated lexer.
 */

#include "../../common/scanner.h"
#include "tree_sitter/alloc.h"

enum Token {
    SIZE,
    UNION,
    INTERSECT,
    DIFF,
    AIM,
    THROW,
    RECOVER,
    DECLARED_NAME,
    ARTICLE,
    OPENING_DOLLAR,
    CLOSING_DOLLAR,
    CHEST_END,
    ARMOR_END,
    ARGUMENT_COMMA,
    RECOVERING, /* in no rule, so valid only while the parser recovers from an error */
};

static const char *const SOFT_KEYWORDS[] = {"size", "union", "intersect", "diff", "aim", "throw", "recover"};

static const char RESERVED[] =
    " const var val ref with spell invocation requesting summon granting cast offering upgrading repairing humanity hollow"
    " sign bonfire bezel link abyss lit unlit undiscovered lt gt lte gte eq neq not and or ascii_of is_active ";

/* The first two words of each phrase that can follow an expression. */
static const char PHRASES[] =
    " you+died to+the covenant+is covenant+left soul+until souls+until in+your max+level weaponry+repaired go+back"
    " traveling+somewhere traveling+to trust+your enter+dungeon while+the transpose+into ";

/* Enough of a word, or of two with a `+` between, to tell it from all those. */
typedef struct {
    char letters[32];
} Word;

static bool is_lower(int32_t c) { return c >= 'a' && c <= 'z'; }

static void pass_blanks(TSLexer *lexer) {
    while (is_blank(lexer->lookahead) || lexer->lookahead == '\n') advance(lexer);
}

/* Past comments too. It stops after a minus sign, and then returns false. */
static bool pass_to_token(TSLexer *lexer) {
    for (pass_blanks(lexer); lexer->lookahead == '-'; pass_blanks(lexer)) {
        advance(lexer);
        if (lexer->lookahead != '-') return false;
        while (!lexer->eof(lexer) && lexer->lookahead != '\n') advance(lexer);
    }
    return true;
}

static void add_letter(Word *word, int32_t c) {
    size_t size = strlen(word->letters);
    if (size + 1 < sizeof word->letters) word->letters[size] = (char)c;
}

static void read_word(TSLexer *lexer, Word *word) {
    for (; is_ascii_letter(lexer->lookahead) || is_digit(lexer->lookahead) || lexer->lookahead == '_'; advance(lexer)) {
        add_letter(word, lexer->lookahead);
    }
}

/* Which soft keyword a word is, or -1. */
static int soft_keyword(const Word *word) {
    for (int token = SIZE; token <= RECOVER; token++) {
        if (strcmp(word->letters, SOFT_KEYWORDS[token]) == 0) return token;
    }
    return -1;
}

/* Whether the next token is an identifier, `(`, or one of `keywords`. */
static bool is_name_next(TSLexer *lexer, unsigned names, const char *keywords) {
    if (lexer->lookahead == '(') return true;
    if (!is_lower(lexer->lookahead)) return false;
    Word word = {{0}};
    read_word(lexer, &word);
    if (is_listed(word.letters, keywords)) return true;
    int soft = soft_keyword(&word);
    if (is_listed(word.letters, RESERVED) || (soft >= 0 && !(names >> soft & 1))) return false;
    pass_blanks(lexer);
    add_letter(&word, '+');
    read_word(lexer, &word);
    return !is_listed(word.letters, PHRASES);
}

static bool accept(TSLexer *lexer, int token) {
    lexer->result_symbol = (TSSymbol)token;
    return true;
}

static bool scan_dollar(TSLexer *lexer, const bool *valid, unsigned names) {
    advance(lexer);
    lexer->mark_end(lexer);
    int end = lexer->lookahead == '>' ? CHEST_END : lexer->lookahead == '}' ? ARMOR_END : RECOVERING;
    if (valid[end]) {
        advance(lexer);
        lexer->mark_end(lexer);
        return accept(lexer, end);
    }
    if (!valid[CLOSING_DOLLAR]) return valid[OPENING_DOLLAR] && accept(lexer, OPENING_DOLLAR);
    bool is_index = valid[OPENING_DOLLAR] && pass_to_token(lexer) &&
                    (is_digit(lexer->lookahead) || is_name_next(lexer, names, " summon size ascii_of throw "));
    return accept(lexer, is_index ? OPENING_DOLLAR : CLOSING_DOLLAR);
}

static bool is_store_next(TSLexer *lexer) {
    return pass_to_token(lexer) && lexer->lookahead == '<' && (advance(lexer), lexer->lookahead == '<');
}

/* A comma is no call's if a declaration or a field's value comes next. */
static bool scan_comma(TSLexer *lexer) {
    advance(lexer);
    lexer->mark_end(lexer);
    Word word = {{0}};
    if (pass_to_token(lexer) && is_lower(lexer->lookahead)) read_word(lexer, &word);
    bool ends_list = is_listed(word.letters, " var const ") || (word.letters[0] && is_store_next(lexer));
    return !ends_list && accept(lexer, ARGUMENT_COMMA);
}

static bool scan_word(TSLexer *lexer, const bool *valid, unsigned char *names) {
    Word word = {{0}};
    read_word(lexer, &word);
    lexer->mark_end(lexer);
    if (valid[ARTICLE] && strcmp(word.letters, "a") == 0) {
        return pass_to_token(lexer) && is_name_next(lexer, *names, " summon throw ") && accept(lexer, ARTICLE);
    }
    int soft = soft_keyword(&word);
    if (soft < 0) return false;
    if (valid[DECLARED_NAME]) {
        *names |= (unsigned char)(1 << soft);
        return accept(lexer, DECLARED_NAME);
    }
    /* Looking ahead only matters when the declaration is out of sight, as it is while an error is repaired. */
    bool has_operand = pass_to_token(lexer) && !is_one_of(lexer->lookahead, "\\,)+*/%:}~") && !is_store_next(lexer);
    return valid[soft] && !(*names >> soft & 1) && has_operand && accept(lexer, soft);
}

bool tree_sitter_firelink_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    unsigned char *names = payload;
    if (valid[RECOVERING]) return false;
    while (is_blank(lexer->lookahead) || lexer->lookahead == '\n') skip(lexer);
    if (lexer->lookahead == '$') return scan_dollar(lexer, valid, *names);
    if (lexer->lookahead == ',') return valid[ARGUMENT_COMMA] && scan_comma(lexer);
    return is_lower(lexer->lookahead) && scan_word(lexer, valid, names);
}

void *tree_sitter_firelink_external_scanner_create(void) { return ts_calloc(1, 1); }

void tree_sitter_firelink_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_firelink_external_scanner_serialize(void *payload, char *buffer) {
    buffer[0] = *(char *)payload;
    return 1;
}

void tree_sitter_firelink_external_scanner_deserialize(void *payload, const char *buffer, unsigned size) {
    *(char *)payload = size > 0 ? buffer[0] : 0;
}
