/**
 * @file The grammar of JavaCraft.
 *
 * It is LR(1), with no declared conflicts. It takes a little more than the language does, so that the
 * compiler can say what is wrong: malformed literals, accents in names, `a ** b ** c`, `++` inside an
 * expression, and any operand as a statement or as the target of one.
 */

import {
  BLANK, BLOCK_COMMENT, UNCLOSED_BLOCK_COMMENT, anyCase, binaryLevels, commaList, withDashes,
} from '../common/rules.js';

const PREC = { or: 1, and: 2, xor: 3, not: 4, comparison: 5, sum: 6, product: 7, power: 8, prefix: 9 };

const TYPES = ['int', 'double', 'bool', 'char', 'string'];

const KEYWORDS = [
  ...TYPES,
  'var', 'const', 'void', 'true', 'false', 'if', 'else', 'match', 'while', 'for', 'do', 'break', 'continue', 'return',
  'struct', 'list', 'new', 'println', 'start_with',
];

/**
 * A keyword. The tree shows it in lower case, however it is written.
 * @param {string} word
 * @returns {AliasRule}
 */
function keyword(word) {
  return alias(anyCase(word), word);
}

const STEP = choice('++', withDashes('--'));

export default grammar({
  name: 'javacraft',

  word: ($) => $.identifier,

  reserved: { global: () => [...KEYWORDS.map(anyCase), '_'] },

  extras: ($) => [BLANK, $.comment, $.unclosed_comment],

  // `a[` may start a type or an element, so a name is not reduced to either before the next token.
  inline: ($) => [$._type, $._base_type, $._postfix],

  rules: {
    program: ($) => repeat(choice($.routine, $.start, $._statement)),

    routine: ($) => seq(
      choice(field('result', $._type), keyword('void')),
      field('name', $.identifier),
      '(', optional(commaList(field('parameter', $.parameter))), ')',
      field('body', $.block),
    ),

    // Of two names, the compiler decides which is the type.
    parameter: ($) => choice(
      seq(field('type', $._type), field('name', $.identifier)),
      seq(field('name', $.identifier), ':', field('type', $._type)),
      seq(field('name', $.identifier), field('type', choice($.builtin_type, $.vector_type, $.list_type))),
    ),

    start: ($) => seq(keyword('start_with'), field('call', $.call), ';'),

    // Types

    _type: ($) => choice($._base_type, $.vector_type, $.list_type),

    _base_type: ($) => choice($.builtin_type, alias($.identifier, $.type_name)),

    builtin_type: () => choice(...TYPES.map(keyword)),

    vector_type: ($) => seq(field('element', $._base_type), '[', ']', optional(seq(field('rows', '['), ']'))),

    list_type: ($) => seq(keyword('list'), '<', field('element', $._type), '>'),

    // Statements

    block: ($) => seq('{', repeat($._statement), '}'),

    _statement: ($) => choice(
      $.empty_statement,
      $.simple_statement,
      $.struct_declaration,
      $.if_statement,
      $.while_statement,
      $.do_statement,
      $.for_statement,
      $.match_statement,
    ),

    empty_statement: () => ';',

    simple_statement: ($) => seq(
      choice($._clause, $.declaration, $.list_declaration, $.print, $.break, $.continue, $.return),
      ';',
    ),

    _clause: ($) => choice($.assignment, $.expression_statement),

    declaration: ($) => seq(
      choice(keyword('var'), keyword('const')),
      field('name', $.identifier), ':', field('type', $._type),
      optional(seq('=', field('value', $._expression))),
    ),

    list_declaration: ($) => seq(
      field('type', $.list_type), field('name', $.identifier), '=', field('value', $._expression),
    ),

    struct_declaration: ($) => seq(
      keyword('struct'), '{', repeat1(field('field', $.field_declaration)), '}', field('name', $.identifier), ';',
    ),

    field_declaration: ($) => seq(field('name', $.identifier), ':', field('type', $._type), ';'),

    assignment: ($) => seq(field('target', $._postfix), '=', field('value', $._expression)),

    expression_statement: ($) => $._postfix,

    print: ($) => seq(keyword('println'), '(', field('value', $._expression), ')'),

    break: () => keyword('break'),

    continue: () => keyword('continue'),

    return: ($) => seq(keyword('return'), optional(field('value', $._expression))),

    if_statement: ($) => seq(
      keyword('if'), $._condition, field('consequence', $.block),
      optional(seq(keyword('else'), field('alternative', choice($.block, $.if_statement)))),
    ),

    while_statement: ($) => seq(keyword('while'), $._condition, field('body', $.block)),

    do_statement: ($) => seq(keyword('do'), field('body', $.block), keyword('while'), $._condition, ';'),

    _condition: ($) => seq('(', field('condition', $._expression), ')'),

    for_statement: ($) => seq(
      keyword('for'), '(',
      field('initializer', choice($.declaration, $._clause)), ';',
      field('condition', $._expression), ';',
      field('step', $._clause), ')',
      field('body', $.block),
    ),

    match_statement: ($) => seq(
      keyword('match'), field('subject', $._expression),
      '{', choice(seq(repeat1($.arm), optional($.default_arm)), $.default_arm), '}',
    ),

    arm: ($) => seq(field('value', $._expression), '=>', field('body', $.block)),

    default_arm: ($) => seq('_', '=>', field('body', $.block)),

    // Expressions

    _expression: ($) => choice(
      $._postfix,
      alias($._prefix_step, $.step_expression),
      $.unary_expression,
      $.cast,
      $.binary_expression,
    ),

    binary_expression: ($) => binaryLevels($._expression, [
      [PREC.power, '**'],
      [PREC.product, choice('*', '/', '%')],
      [PREC.sum, choice('+', withDashes('-'))],
      [PREC.comparison, choice('==', '!=', '<', '<=', '>', '>=')],
      [PREC.xor, '^'],
      [PREC.and, '&&'],
      [PREC.or, '||'],
    ]),

    unary_expression: ($) => choice(
      prec(PREC.prefix, seq(field('operator', withDashes('-')), field('operand', $._expression))),
      prec(PREC.not, seq(field('operator', '!'), field('operand', $._expression))),
    ),

    cast: ($) => prec(PREC.prefix, seq('(', field('type', $.builtin_type), ')', field('operand', $._expression))),

    _prefix_step: ($) => seq(field('operator', STEP), field('target', $.identifier)),

    _postfix: ($) => choice(
      $.identifier,
      $.index_expression,
      $.field_expression,
      $.method_call,
      $.step_expression,
      $.call,
      $.parenthesized,
      $.new_list,
      $.vector,
      $.struct_value,
      $.integer,
      $.float,
      $.boolean,
      $.character,
      $.unclosed_character,
      $.string,
      $.unclosed_string,
    ),

    index_expression: ($) => seq(
      field('collection', $._postfix), field('operator', '['), field('index', $._expression), ']',
    ),

    field_expression: ($) => seq(field('record', $._postfix), '.', field('field', $.identifier)),

    method_call: ($) => seq(
      field('receiver', $._postfix), '.', field('operator', $.identifier), '(', field('value', $._expression), ')',
    ),

    step_expression: ($) => seq(field('target', $._postfix), field('operator', STEP)),

    call: ($) => seq(field('name', $.identifier), '(', optional(commaList(field('argument', $.argument))), ')'),

    argument: ($) => seq(optional(seq(field('name', $.identifier), choice('=', ':'))), field('value', $._expression)),

    parenthesized: ($) => seq('(', field('value', $._expression), ')'),

    // Literals

    new_list: () => seq(keyword('new'), keyword('list'), '(', ')'),

    vector: ($) => seq('[', optional(commaList($._expression)), ']'),

    struct_value: ($) => seq(
      '{', $.field_value, repeat(seq(choice(',', ';'), $.field_value)), optional(choice(',', ';')), '}',
    ),

    field_value: ($) => seq(field('name', $.identifier), ':', field('value', $._expression)),

    boolean: () => choice(keyword('true'), keyword('false')),

    integer: () => /[0-9]+/,

    float: () => /[0-9]+\.[0-9]+/,

    character: () => /'([^'\\\n]|\\.)*'/,

    unclosed_character: () => /'([^'\\\n]|\\.)?/,

    string: () => /"([^"\\]|\\(.|\n))*"|“([^”\\]|\\(.|\n))*”/,

    unclosed_string: () => /"([^"\\\n]|\\.)*\\?|“([^”\\\n]|\\.)*\\?/,

    identifier: () => /[A-Za-z_][\p{L}0-9_]*/u,

    comment: () => token(choice(/\/\/[^\n]*/, BLOCK_COMMENT)),

    unclosed_comment: () => UNCLOSED_BLOCK_COMMENT,
  },
});
