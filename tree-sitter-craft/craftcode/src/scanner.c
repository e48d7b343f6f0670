/*
 * The CraftCode tokens that depend on what stands around them:
 *
 *  - the end of a line, where it takes the place of `;`
 *  - `//` and `//=`, which are operators after an operand and comments elsewhere
 *  - `@`, which is field access or the start of a set operator
 *  - the plain words `fo fc fr fn fe fw fa`, which are operators or names
 *
 * The scanner keeps no state. Whatever it declines is read by the generated lexer.
 */

#include "../../common/scanner.h"

enum Token {
    LINE_END,
    FLOOR_DIVIDE,
    FLOOR_DIVIDE_ASSIGN,
    FIELD_AT,
    AT_I,
    AT_P,
    AT_U,
    AT_E,
    WORD_FO,
    WORD_FC,
    WORD_FR,
    WORD_FN,
    WORD_FE,
    WORD_FA,
    RECOVERING, /* in no rule, so valid only while the parser recovers from an error */
    NO_TOKEN,
};

enum {
    INVERTED_BANG = 0xA1,
    CENT_SIGN = 0xA2,
    COPYRIGHT_SIGN = 0xA9,
    HOOKED_F = 0x192,
    GREEK_EPSILON = 0x3B5,
    LEFT_SINGLE_QUOTE = 0x2018,
    RIGHT_DOUBLE_QUOTE = 0x201D,
    COLON_SIGN = 0x20A1,
};

/* Each comment within a statement looks past all the rest, so after this many in a row the statement is over. */
enum { MAX_COMMENTS_WITHIN = 100 };

/* Enough of a word to tell it from every keyword. Letters beyond ASCII are kept as '?'. */
typedef struct {
    char letters[20];
} Word;

static bool is_quote(int32_t c) { return is_one_of(c, "\"'") || (c >= LEFT_SINGLE_QUOTE && c <= RIGHT_DOUBLE_QUOTE); }

/* Beyond ASCII, all that is not a symbol of the language. The generated lexer has the exact rule. */
static bool is_letter(int32_t c) {
    if (c < 0x80) return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    return !is_blank(c) && !is_quote(c) && !is_dash(c) && c != INVERTED_BANG && c != CENT_SIGN &&
           c != COPYRIGHT_SIGN && c != COLON_SIGN;
}

static bool starts_word(int32_t c) { return is_letter(c) && c != HOOKED_F; }

static Word read_word(TSLexer *lexer) {
    Word word = {{0}};
    for (size_t length = 0; is_letter(lexer->lookahead) || is_digit(lexer->lookahead); length++) {
        if (length + 1 < sizeof word.letters) {
            word.letters[length] = (char)(lexer->lookahead < 0x80 ? lexer->lookahead : '?');
        }
        advance(lexer);
    }
    return word;
}

static bool is_word(const Word *word, const char *text) { return strcmp(word->letters, text) == 0; }

static bool closes_statement(const Word *word) {
    return is_word(word, "muro") || is_word(word, "trampa") || is_word(word, "observador");
}

static bool accept(TSLexer *lexer, enum Token token) {
    lexer->result_symbol = (TSSymbol)token;
    return true;
}

static enum Token file_operator(const Word *word) {
    if (is_word(word, "fo")) return WORD_FO;
    if (is_word(word, "fc")) return WORD_FC;
    if (is_word(word, "fr")) return WORD_FR;
    if (is_word(word, "fn")) return WORD_FN;
    if (is_word(word, "fe") || is_word(word, "fw")) return WORD_FE;
    if (is_word(word, "fa")) return WORD_FA;
    return NO_TOKEN;
}

static enum Token set_operator(const Word *word) {
    if (is_word(word, "i")) return AT_I;
    if (is_word(word, "p")) return AT_P;
    if (is_word(word, "u")) return AT_U;
    if (is_word(word, "e")) return AT_E;
    return NO_TOKEN;
}

static bool is_infix(enum Token file_word) { return file_word == WORD_FE || file_word == WORD_FA; }

/* Whether a name or a literal follows a file word on its line, which makes the word an operator. */
static bool operand_follows(TSLexer *lexer, enum Token file_word) {
    while (is_blank(lexer->lookahead)) advance(lexer);
    int32_t c = lexer->lookahead;
    if (starts_word(c)) {
        Word next = read_word(lexer);
        return !closes_statement(&next) && !is_word(&next, "antorcha_redstone") && !is_word(&next, "puerta");
    }
    /* After a prefix word these go on with a name (`fr[0]`, `fn(1)`); after an infix one they cannot. */
    if (is_infix(file_word) && (is_one_of(c, "[($") || is_dash(c) || c == HOOKED_F)) return true;
    return is_digit(c) || is_quote(c) || c == '{';
}

/* Whether the next token can only go on with an expression, so that a line break before it ends nothing. */
static bool continues_expression(TSLexer *lexer) {
    int32_t first = lexer->lookahead;
    advance(lexer);
    int32_t second = lexer->lookahead;
    switch (first) {
    case '+': return second != '+';
    case '$': return second != '#';
    case '!':
    case INVERTED_BANG: return second != '&';
    case '@':
    case COPYRIGHT_SIGN: return second != 'e' && second != GREEK_EPSILON;
    case HOOKED_F: return is_one_of(second, "ewa");
    default: return is_one_of(first, "*%<>=");
    }
}

/* Skips a comment whose first slash has been read. Returns whether it holds a line break. */
static bool skip_comment(TSLexer *lexer) {
    if (lexer->lookahead == '/') {
        while (!lexer->eof(lexer) && lexer->lookahead != '\n') advance(lexer);
        return false;
    }
    bool broke_line = false;
    advance(lexer);
    for (int32_t previous = 0; !lexer->eof(lexer);) {
        int32_t current = lexer->lookahead;
        advance(lexer);
        if (previous == '*' && current == '/') break;
        broke_line |= current == '\n';
        previous = current;
    }
    return broke_line;
}

static bool starts_comment_after_slash(TSLexer *lexer) { return is_one_of(lexer->lookahead, "/*"); }

/* Looks past blanks and comments to see if the statement is over. The token itself is empty. */
static bool scan_line_end(TSLexer *lexer, bool broke_line) {
    for (int comments = 0;;) {
        if (lexer->eof(lexer) || (broke_line && comments > MAX_COMMENTS_WITHIN)) return accept(lexer, LINE_END);
        if (lexer->lookahead == '\n' || is_blank(lexer->lookahead)) {
            broke_line |= lexer->lookahead == '\n';
            advance(lexer);
        } else if (lexer->lookahead == '/') {
            advance(lexer);
            if (!starts_comment_after_slash(lexer)) return false;
            broke_line |= skip_comment(lexer);
            comments++;
        } else if (broke_line) {
            return lexer->lookahead != ';' && !continues_expression(lexer) && accept(lexer, LINE_END);
        } else {
            Word word = read_word(lexer);
            return closes_statement(&word) && accept(lexer, LINE_END);
        }
    }
}

/* A slash on the line of the previous token: `//`, `//=`, or a comment that may end the statement. */
static bool scan_slash(TSLexer *lexer, const bool *valid) {
    advance(lexer);
    if (lexer->lookahead == '*') return valid[LINE_END] && scan_line_end(lexer, skip_comment(lexer));
    if (lexer->lookahead != '/') return false;
    advance(lexer);
    enum Token token = lexer->lookahead == '=' ? FLOOR_DIVIDE_ASSIGN : FLOOR_DIVIDE;
    if (lexer->lookahead != '/' && valid[token]) {
        if (token == FLOOR_DIVIDE_ASSIGN) advance(lexer);
        lexer->mark_end(lexer);
        return accept(lexer, token);
    }
    while (!lexer->eof(lexer) && lexer->lookahead != '\n') advance(lexer);
    return valid[LINE_END] && scan_line_end(lexer, true);
}

static bool scan_at_sign(TSLexer *lexer, const bool *valid, bool after_blank) {
    advance(lexer);
    if (valid[FIELD_AT] && !after_blank && (starts_word(lexer->lookahead) || is_digit(lexer->lookahead))) {
        lexer->mark_end(lexer);
        return accept(lexer, FIELD_AT);
    }
    Word word = read_word(lexer);
    enum Token token = set_operator(&word);
    if (token == NO_TOKEN || !valid[token]) return false;
    lexer->mark_end(lexer);
    return accept(lexer, token);
}

static bool scan_word(TSLexer *lexer, const bool *valid) {
    Word word = read_word(lexer);
    if (closes_statement(&word)) return valid[LINE_END] && accept(lexer, LINE_END);
    enum Token token = file_operator(&word);
    if (token == NO_TOKEN || !valid[token]) return false;
    lexer->mark_end(lexer);
    return operand_follows(lexer, token) && accept(lexer, token);
}

bool tree_sitter_craftcode_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    (void)payload;
    if (valid[RECOVERING]) return false;

    /* A line end is an empty token here, before any comment. Other tokens move the mark. */
    lexer->mark_end(lexer);
    bool after_blank = false;
    bool broke_line = false;
    while (lexer->lookahead == '\n' || is_blank(lexer->lookahead)) {
        after_blank = true;
        broke_line |= lexer->lookahead == '\n';
        lexer->advance(lexer, true);
    }

    int32_t next = lexer->lookahead;
    if (next == '@') return scan_at_sign(lexer, valid, after_blank);
    if (valid[LINE_END] && (broke_line || lexer->eof(lexer))) return scan_line_end(lexer, broke_line);
    if (next == '/') return !broke_line && scan_slash(lexer, valid);
    return starts_word(next) && scan_word(lexer, valid);
}

STATELESS_SCANNER(craftcode)
