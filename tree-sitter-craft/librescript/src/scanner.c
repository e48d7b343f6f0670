/*
 * The LibreScript tokens that depend on what stands after them:
 *
 *  - the end of a line, where it takes the place of `;`
 *  - the words that are special only before something: `no`, `hacer`, `imprimir`, and a type before a name
 *  - the parts of a text, which is delimited before its `{{ }}` are looked for
 *
 * The scanner keeps no state. Whatever it declines is read by the generated lexer.
 */

#include "../../common/scanner.h"

enum Token {
    LINE_END,
    BARE_LINE_END, /* after `devolver`, where no operator can go on */
    LOOSE_TYPE,
    WORD_NO,
    WORD_HACER,
    WORD_IMPRIMIR,
    OPEN_DOUBLE,
    OPEN_SINGLE,
    OPEN_CURLY,
    DOUBLE_CONTENT,
    SINGLE_CONTENT,
    CURLY_CONTENT,
    INTERPOLATION_START, /* its first brace */
    RECOVERING,          /* in no rule, so valid only while the parser recovers from an error */
};

enum { LEFT_DOUBLE_QUOTE = 0x201C, RIGHT_DOUBLE_QUOTE = 0x201D };

/* Each comment within a statement looks past all the rest, so after this many in a row the statement is over. */
enum { MAX_COMMENTS_WITHIN = 100 };

/* Enough of a word to tell it from those above. An accented `u` is kept as 'u', and other accents as '?'. */
typedef struct {
    char letters[12];
} Word;

static bool is_letter(int32_t c) {
    static const int32_t accented[] = {0xE1, 0xE9, 0xED, 0xF3, 0xFA, 0xFC, 0xF1};
    for (size_t i = 0; i < sizeof accented / sizeof *accented; i++) {
        if ((c | 0x20) == accented[i]) return true;
    }
    return is_ascii_letter(c) || c == '_';
}

/* 0 for double quotes, 1 for single, 2 for curly, and -1 for what is no quote. */
static int quote_kind(int32_t c) {
    return c == '"' ? 0 : c == '\'' ? 1 : c == LEFT_DOUBLE_QUOTE || c == RIGHT_DOUBLE_QUOTE ? 2 : -1;
}

static bool at_line_end(TSLexer *lexer) { return lexer->eof(lexer) || lexer->lookahead == '\n'; }

static bool accept(TSLexer *lexer, enum Token token) {
    lexer->result_symbol = (TSSymbol)token;
    return true;
}

static Word read_word(TSLexer *lexer) {
    Word word = {{0}};
    for (size_t size = 0; is_letter(lexer->lookahead) || is_digit(lexer->lookahead); advance(lexer)) {
        int32_t c = lexer->lookahead;
        if (size + 1 < sizeof word.letters) word.letters[size++] = (char)(c < 0x80 ? c : c == 0xFA ? 'u' : '?');
    }
    return word;
}

/* Moves past one character of a text, or past an escape. Returns false at the text's end, and stays there. */
static bool advance_in_text(TSLexer *lexer, int kind) {
    if (at_line_end(lexer) || quote_kind(lexer->lookahead) == kind) return false;
    bool is_escape = lexer->lookahead == '\\';
    advance(lexer);
    if (is_escape && !at_line_end(lexer)) advance(lexer);
    return true;
}

static bool scan_content(TSLexer *lexer, int kind) {
    enum Token content = (enum Token)(DOUBLE_CONTENT + kind);
    if (lexer->lookahead != '{') {
        bool has_content = false;
        while (lexer->lookahead != '{' && advance_in_text(lexer, kind)) has_content = true;
        return has_content && accept(lexer, content);
    }
    advance(lexer);
    lexer->mark_end(lexer);
    if (lexer->lookahead != '{') return accept(lexer, content);
    do advance(lexer);
    while (is_blank(lexer->lookahead));
    if (lexer->lookahead != '$' && (!is_letter(lexer->lookahead) || lexer->lookahead == '_')) {
        return accept(lexer, content);
    }
    for (bool is_brace = false; is_brace = lexer->lookahead == '}', advance_in_text(lexer, kind);) {
        if (is_brace && lexer->lookahead == '}') return accept(lexer, INTERPOLATION_START);
    }
    lexer->mark_end(lexer);
    return accept(lexer, content);
}

/* A quote opens a text only if the text is closed on its line. */
static bool scan_opening_quote(TSLexer *lexer, int kind) {
    advance(lexer);
    lexer->mark_end(lexer);
    while (advance_in_text(lexer, kind)) {}
    return !at_line_end(lexer) && accept(lexer, (enum Token)(OPEN_DOUBLE + kind));
}

/* Skips what is left of a comment after its slash. Returns false if that is no comment. */
static bool skip_comment(TSLexer *lexer, bool *has_line_break) {
    if (lexer->lookahead == '/') {
        while (!at_line_end(lexer)) skip(lexer);
        return true;
    }
    if (lexer->lookahead != '*') return false;
    skip(lexer);
    for (bool is_star = false; !lexer->eof(lexer); skip(lexer)) {
        if (is_star && lexer->lookahead == '/') return skip(lexer), true;
        is_star = lexer->lookahead == '*';
        *has_line_break |= lexer->lookahead == '\n';
    }
    return true;
}

/* Whether what starts a line goes on with the statement before. */
static bool goes_on(TSLexer *lexer) {
    int32_t first = lexer->lookahead;
    skip(lexer);
    if (first == '+') return lexer->lookahead != '+';
    if (is_dash(first)) return !is_dash(lexer->lookahead);
    return first == '!' ? lexer->lookahead == '=' : is_one_of(first, "*%^=<>&|.,;");
}

static bool scan_word(TSLexer *lexer, const bool *valid) {
    bool has_sigil = lexer->lookahead == '$';
    if (has_sigil) advance(lexer);
    Word word = read_word(lexer);
    lexer->mark_end(lexer);
    bool is_hacer = !has_sigil && strcmp(word.letters, "hacer") == 0;
    while (is_blank(lexer->lookahead) || (is_hacer && lexer->lookahead == '\n')) advance(lexer);
    int32_t next = lexer->lookahead;
    bool is_name = is_letter(next) || next == '$';

    const char *types = " numero Numero entero flotante number int float texto Texto cadena string booleano Booleano boolean ";
    if (valid[LOOSE_TYPE] && is_name && is_listed(word.letters, types)) return accept(lexer, LOOSE_TYPE);
    if (has_sigil) return false;
    if (valid[WORD_HACER] && is_hacer && next == '{') return accept(lexer, WORD_HACER);
    if (valid[WORD_IMPRIMIR] && quote_kind(next) >= 0 && strcmp(word.letters, "imprimir") == 0) {
        return accept(lexer, WORD_IMPRIMIR);
    }
    bool is_operand = is_name || is_digit(next) || next == '(' || quote_kind(next) >= 0;
    return valid[WORD_NO] && is_operand && strcmp(word.letters, "no") == 0 && accept(lexer, WORD_NO);
}

bool tree_sitter_librescript_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    (void)payload;
    if (valid[RECOVERING]) return false;
    for (int kind = 0; kind < 3; kind++) {
        if (valid[DOUBLE_CONTENT + kind]) return scan_content(lexer, kind);
    }

    lexer->mark_end(lexer);
    enum Token end = valid[BARE_LINE_END] ? BARE_LINE_END : LINE_END;
    bool has_line_break = false;
    int comments = 0;
    for (;; comments++) {
        for (; is_blank(lexer->lookahead) || lexer->lookahead == '\n'; skip(lexer)) {
            has_line_break |= lexer->lookahead == '\n';
        }
        if (lexer->lookahead != '/' || !valid[end]) break;
        skip(lexer);
        if (!skip_comment(lexer, &has_line_break)) return false;
        if (has_line_break && comments == MAX_COMMENTS_WITHIN) return accept(lexer, end);
    }
    if (valid[end]) {
        if (lexer->eof(lexer) || lexer->lookahead == '}') return accept(lexer, end);
        if (has_line_break) return ((end == BARE_LINE_END && lexer->lookahead != ';') || !goes_on(lexer)) && accept(lexer, end);
        if (lexer->lookahead == 's') return is_listed(read_word(lexer).letters, " siNo sino siNosi ") && accept(lexer, end);
    }
    if (comments > 0) return false;
    int kind = quote_kind(lexer->lookahead);
    if (kind >= 0) return valid[OPEN_DOUBLE] && scan_opening_quote(lexer, kind);
    return (is_letter(lexer->lookahead) || lexer->lookahead == '$') && scan_word(lexer, valid);
}

STATELESS_SCANNER(librescript)
