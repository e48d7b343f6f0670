/**
 * @file The grammar of LibreScript. src/scanner.c reads the tokens that depend on what follows them.
 *
 * It is LR(1), with no declared conflicts. It takes a little more than the language does, so that the compiler
 * can say what is wrong: unclosed texts, `importar`, a class inside a block, and a constant with no value.
 */

import {
  BLANK, BLOCK_COMMENT, UNCLOSED_BLOCK_COMMENT, binaryLevels, commaList, spelled, withDashes,
} from '../common/rules.js';

const PREC = { assignment: 1, or: 2, and: 3, equality: 4, order: 5, sum: 6, product: 7, power: 8, prefix: 9 };

const WORD = /[A-Za-z_áéíóúüñÁÉÍÓÚÜÑ][A-Za-z0-9_áéíóúüñÁÉÍÓÚÜÑ]*/;

const KEYWORDS = [
  'si', 'siNo', 'sino', 'siNosi', 'segun', 'según', 'caso', 'pordefecto', 'porDefecto', 'romper', 'mientras', 'para',
  'funcion', 'función', 'devolver', 'retornar', 'return', 'clase', 'nuevo', 'este', 'verdadero', 'true', 'falso', 'false',
  'nulo', 'importar', 'exportar',
];

/** Where a record could start too, a brace opens a block. */
const OPEN = token(prec(1, '{'));

const FUNCTION = spelled('funcion', 'función');
const RETURN = spelled('devolver', 'retornar', 'return');
const STEP = choice('++', withDashes('--'));

/**
 * A text in one kind of quotes.
 * @param {GrammarSymbols<string>} $
 * @param {RuleOrLiteral} opener
 * @param {RuleOrLiteral} content
 * @param {RegExp} closer
 * @returns {SeqRule}
 */
function quoted($, opener, content, closer) {
  const part = choice(alias(content, $.string_content), $.interpolation);
  return seq(alias(opener, '"'), repeat(part), alias(token.immediate(closer), '"'));
}

export default grammar({
  name: 'librescript',

  word: ($) => $.identifier,

  reserved: { global: () => KEYWORDS, none: () => [] },

  extras: ($) => [BLANK, $.comment, $.unclosed_comment],

  externals: ($) => [
    $._line_end, $._bare_line_end, $._loose_type, $._no, $._hacer, $._imprimir,
    $._open_double, $._open_single, $._open_curly, $._double_content, $._single_content, $._curly_content,
    $._interpolation_start, $._recovering,
  ],

  // `x:` starts a declaration, so a name is not reduced before the next token.
  inline: ($) => [$._name, $._operand, $._word],

  rules: {
    program: ($) => repeat($._statement),

    // Declarations

    declaration: ($) => seq(
      optional('exportar'),
      choice(
        seq(field('name', $._name), ':', field('type', $.type)),
        seq(field('type', alias($._loose_type, $.type_name)), field('name', choice($.variable, $.identifier))),
      ),
      optional(seq('=', field('value', $._expression))),
    ),

    // `numero[]`, and `arreglo[] numero`.
    type: ($) => seq(
      field('name', alias($.identifier, $.type_name)),
      optional(seq(repeat1(seq(field('level', '['), ']')), optional(field('element', $.type)))),
    ),

    function: ($) => seq(optional('exportar'), FUNCTION, field('name', choice($.identifier, $.variable)), $._routine),

    _routine: ($) => seq(
      '(', optional(commaList(field('parameter', $.parameter))), ')', optional(seq(':', field('result', $.type))),
      field('body', $.block),
    ),

    parameter: ($) => seq(field('name', choice($.variable, $.identifier)), ':', field('type', $.type)),

    class: ($) => seq(
      optional('exportar'), 'clase', field('name', $.identifier),
      OPEN, repeat(choice(field('member', choice($.field, $.method)), ';')), '}',
    ),

    field: ($) => seq(
      $._member_name, optional(seq(':', field('type', $.type))), optional(seq('=', field('value', $._expression))), $._end,
    ),

    method: ($) => seq(optional(FUNCTION), $._member_name, $._routine),
    _member_name: ($) => seq(optional('#'), field('name', choice($._word, $.variable))),
    _word: ($) => reserved('none', $.identifier),

    // Statements

    block: ($) => seq(OPEN, repeat($._statement), '}'),

    _statement: ($) => choice(
      $.empty_statement,
      $.simple_statement,
      $.return_statement,
      $.function,
      $.class,
      $.block,
      $.if_statement,
      $.while_statement,
      $.do_statement,
      $.for_statement,
      $.switch_statement,
    ),

    _end: ($) => choice(';', $._line_end),
    empty_statement: () => ';',
    simple_statement: ($) => seq(choice($.declaration, $.expression_statement, $.print, $.break, $.import), $._end),
    expression_statement: ($) => field('value', $._expression),
    print: ($) => seq(field('name', alias($._imprimir, $.identifier)), field('argument', $._expression)),
    break: () => 'romper',
    import: () => seq('importar', optional(token.immediate(/[ \t][^\n;]*/))),

    return_statement: ($) => seq(RETURN, choice(seq(field('value', $._expression), $._end), ';', $._bare_line_end)),

    if_statement: ($) => seq('si', '(', $._branches),

    _branches: ($) => prec.right(seq(
      field('condition', $._expression), ')', field('consequence', $._statement),
      optional(choice(
        seq(spelled('siNo', 'sino'), field('alternative', choice($._statement, alias($._bare_if, $.if_statement)))),
        seq('siNosi', field('alternative', alias($._bare_if, $.if_statement))),
      )),
    )),

    // After `siNo`, a parenthesis opens a condition.
    _bare_if: ($) => seq(token(prec(1, '(')), $._branches),

    while_statement: ($) => seq('mientras', $._condition, field('body', $._statement)),
    do_statement: ($) => seq(alias($._hacer, 'hacer'), field('body', $.block), 'mientras', $._condition, $._end),
    _condition: ($) => seq('(', field('condition', $._expression), ')'),

    for_statement: ($) => seq(
      'para', '(',
      optional(field('initializer', choice($.declaration, alias($.expression_statement, $.initializer)))), ';',
      optional(field('condition', $._expression)), ';',
      optional(field('step', alias($.expression_statement, $.step))), ')',
      field('body', $._statement),
    ),

    switch_statement: ($) => seq(
      spelled('segun', 'según'), '(', field('subject', $._expression), ')',
      OPEN, repeat(field('arm', $.arm)), optional(field('arm', alias($._default_arm, $.arm))), '}',
    ),

    arm: ($) => seq('caso', field('value', $._expression), ':', repeat(field('statement', $._statement))),
    _default_arm: ($) => seq(spelled('pordefecto', 'porDefecto'), ':', repeat(field('statement', $._statement))),

    // Expressions

    _expression: ($) => choice($._operand, $.assignment, $.binary_expression, $.unary_expression, $.prefix_step),

    assignment: ($) => prec.right(PREC.assignment, seq(
      field('target', $._expression),
      field('operator', choice('=', '+=', withDashes('-='), '*=', '/=', '%=', '**=')),
      field('value', $._expression),
    )),

    binary_expression: ($) => choice(
      prec.right(PREC.power, seq(
        field('left', $._expression), field('operator', choice('**', '^')), field('right', $._expression),
      )),
      binaryLevels($._expression, [
        [PREC.product, choice('*', '/', '%')],
        [PREC.sum, choice('+', withDashes('-'))],
        [PREC.order, choice('<', '<=', '>', '>=')],
        [PREC.equality, choice('==', '!=')],
        [PREC.and, choice('&&', 'y')],
        [PREC.or, choice('||', 'o')],
      ]),
    ),

    unary_expression: ($) => prec(PREC.prefix, seq(
      field('operator', choice(withDashes('-'), '!', alias($._no, 'no'))), field('operand', $._expression),
    )),

    prefix_step: ($) => prec(PREC.prefix, seq(field('operator', STEP), field('target', $._expression))),

    _name: ($) => choice($.variable, $.constant, $.identifier),

    _operand: ($) => choice(
      $._name,
      $.index_expression,
      $.member_expression,
      $.method_call,
      $.postfix_step,
      $.call,
      $.new,
      $.parenthesized,
      $.array,
      $.record,
      $.this,
      $.null,
      $.boolean,
      $.number,
      $.string,
      $.unclosed_string,
    ),

    index_expression: ($) => seq(field('object', $._operand), field('operator', '['), field('index', $._expression), ']'),
    member_expression: ($) => seq(field('object', $._operand), field('operator', '.'), $._member_name),
    method_call: ($) => seq(field('object', $._operand), field('operator', '.'), $._member_name, $._arguments),
    postfix_step: ($) => seq(field('target', $._operand), field('operator', STEP)),
    call: ($) => seq(field('name', choice($.identifier, $.variable)), $._arguments),
    new: ($) => seq('nuevo', field('name', $.identifier), $._arguments),
    _arguments: ($) => seq('(', optional(commaList(field('argument', $._expression))), ')'),
    parenthesized: ($) => seq('(', field('value', $._expression), ')'),

    // Literals

    array: ($) => seq('[', optional(seq(commaList($._expression), optional(','))), ']'),
    record: ($) => seq('{', optional(seq(commaList($.entry), optional(','))), '}'),
    entry: ($) => seq(field('key', choice($._word, $.string)), ':', field('value', $._expression)),

    string: ($) => choice(
      quoted($, $._open_double, $._double_content, /"/),
      quoted($, $._open_single, $._single_content, /'/),
      quoted($, $._open_curly, $._curly_content, /[“”]/),
    ),

    interpolation: ($) => seq(
      alias($._interpolation_start, '{'), token.immediate('{'), field('value', $._expression), '}', token.immediate('}'),
    ),

    unclosed_string: () => /["'“”][^\n]*/,
    this: () => 'este',
    null: () => 'nulo',
    boolean: () => choice('verdadero', 'true', 'falso', 'false'),
    number: () => /[0-9]+(\.[0-9]+)?/,

    identifier: () => WORD,
    variable: () => token(seq('$', WORD)),
    constant: () => token(seq('$$', WORD)),

    comment: () => token(choice(/\/\/[^\n]*/, BLOCK_COMMENT)),
    unclosed_comment: () => UNCLOSED_BLOCK_COMMENT,
  },
});
