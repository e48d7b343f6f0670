/**
 * @file The grammar of CraftCode.
 *
 * It is LR(1), with no declared conflicts. Tokens that depend on line breaks or on their
 * neighbours come from src/scanner.c. Malformed literals are tokens too, so that the compiler
 * can say what is wrong with them.
 */

import { BLANK, BLOCK_COMMENT, UNCLOSED_BLOCK_COMMENT, commaList, spelled, withDashes } from '../common/rules.js';

const PREC = {
  or: 1,
  xor: 2,
  and: 3,
  not: 4,
  comparison: 5,
  test: 6,
  union: 7,
  intersection: 8,
  join: 9,
  text: 10,
  sum: 11,
  product: 12,
  prefix: 13,
};

const SECTIONS = ['casa', 'mobs', 'aldea', 'soporte', 'armadura', 'madera'];

const TYPES = [
  'coord', 'exactcoord', 'pluma', 'libro', 'lampara', 'cofre', 'inventario', 'shulker', 'librero', 'temperatura',
];

const KEYWORDS = [
  ...SECTIONS, ...TYPES,
  'minecraft', 'end', 'obsidiana', 'encantar', 'redstone', 'crafteo', 'puerta', 'muro', 'palanca',
  'antorcha_redstone', 'trampa', 'nether', 'repetidor', 'activo', 'observador', 'gancho', 'hilo', 'sensor',
  'yunque', 'bedrock', 'slime', 'barrera', 'stack', 'horno', 'tolva', 'cartel', 'Encendido', 'Apagado',
];

const CHARACTER_AT = spelled('$₡', '$¢', '$℄');
const OPEN_RECORD = alias(/\{[ \t]*\*/, '{*');
const CLOSE_RECORD = alias(/\*[ \t]*\}/, '*}');

export default grammar({
  name: 'craftcode',

  word: ($) => $.identifier,

  reserved: { global: () => KEYWORDS },

  extras: ($) => [BLANK, $.comment, $.unclosed_comment],

  // In the order of `enum Token` in src/scanner.c.
  externals: ($) => [
    $._line_end,
    $._floor_divide,
    $._floor_divide_assign,
    $._field_at,
    $._at_i,
    $._at_p,
    $._at_u,
    $._at_e,
    $._word_fo,
    $._word_fc,
    $._word_fr,
    $._word_fn,
    $._word_fe,
    $._word_fa,
    $._recovering,
  ],

  rules: {
    program: ($) => seq(repeat($._item), optional($.end)),

    _item: ($) => choice($.title, $.section, $.routine, $._statement),

    title: ($) => seq('minecraft', field('name', choice($._string, $.identifier)), $._terminator),

    section: () => choice(...SECTIONS),

    end: () => seq('end', optional(';')),

    _terminator: ($) => choice(';', $._line_end),

    // Routines. One without a body is a prototype.

    routine: ($) => prec.right(seq(
      choice(seq('encantar', field('result', $._type)), 'redstone'),
      field('name', $.identifier),
      '(', optional(field('parameters', $.typed_names)), ')',
      optional(choice(';', field('body', $._filled_statement))),
    )),

    typed_names: ($) => seq(
      $.typed_name,
      repeat(choice(
        seq(choice(',', '.'), $.typed_name),
        seq(',', alias($._name_of_previous_type, $.typed_name)),
      )),
    ),

    typed_name: ($) => seq(field('type', $._type), field('name', $.identifier)),

    _name_of_previous_type: ($) => field('name', $.identifier),

    // Types

    _type: ($) => choice($._keyword_type, alias($.identifier, $.type_name)),

    _keyword_type: ($) => choice($.builtin_type, $.record_type),

    builtin_type: () => choice(...TYPES),

    record_type: ($) => seq('shulker', OPEN_RECORD, optional(field('fields', $.typed_names)), CLOSE_RECORD),

    // Statements

    _statement: ($) => choice($.empty_statement, $._filled_statement),

    _filled_statement: ($) => choice(
      seq(
        choice(
          $._clause,
          $.type_declaration,
          $.repeat_statement,
          $.return_statement,
          $.break_statement,
          $.continue_statement,
          $.halt_statement,
        ),
        $._terminator,
      ),
      $.block,
      $.if_statement,
      $.while_statement,
      $.for_statement,
      $.switch_statement,
      $.with_statement,
    ),

    // What may also stand in the head of a `repetidor`.
    _clause: ($) => choice(
      $.declaration,
      $.assignment,
      $.print_statement,
      $.file_statement,
      $.expression_statement,
    ),

    empty_statement: () => ';',

    // It takes the `;` after it, so that `trampa` or `observador` can follow that.
    block: ($) => prec.right(seq('puerta', repeat($._statement), 'muro', optional(';'))),

    type_declaration: ($) => seq(field('name', $.identifier), '=>', field('type', $._type)),

    declaration: ($) => choice(
      seq(field('type', $._type), commaList($.declarator)),
      seq('obsidiana', field('type', $._type), commaList(alias($._declarator_with_value, $.declarator))),
    ),

    declarator: ($) => choice(field('name', $.identifier), $._declarator_with_value),

    _declarator_with_value: ($) => seq(field('name', $.identifier), '=', field('value', $._expression)),

    assignment: ($) => seq(
      field('target', choice($._place, alias($._character_place, $.binary_expression))),
      field('operator', choice(
        '=', ':=', '+=', withDashes('-='), '*=', '/=', '%=', alias($._floor_divide_assign, '//='),
      )),
      field('value', $._expression),
    ),

    // Never valid, but it deserves the same explanation as `text[0] = 'a'`.
    _character_place: ($) => seq(
      field('left', $._place), field('operator', CHARACTER_AT), field('right', $._postfix),
    ),

    print_statement: ($) => seq('cartel', field('arguments', $.arguments)),

    file_statement: ($) => choice(
      seq(
        field('operator', choice(spelled('ƒo', $._word_fo), spelled('ƒc', $._word_fc))),
        field('file', $._postfix),
      ),
      seq(field('operator', spelled('ƒn', $._word_fn)), field('value', $._expression)),
      seq(
        field('file', $._postfix),
        field('operator', choice(spelled('ƒe', 'ƒw', $._word_fe), spelled('ƒa', $._word_fa))),
        field('value', $._expression),
      ),
    ),

    // No binary operator can follow, which is why `//` after a call starts a comment.
    expression_statement: ($) => choice(
      $._postfix,
      alias($._prefix_step, $.step_expression),
      alias($._read_statement, $.unary_expression),
    ),

    _read_statement: ($) => seq(field('operator', spelled('ƒr', $._word_fr)), field('operand', $._postfix)),

    if_statement: ($) => prec.right(seq(
      'palanca', field('condition', $._expression),
      'antorcha_redstone', field('consequence', $._statement),
      optional(seq('trampa', field('alternative', $._statement))),
    )),

    while_statement: ($) => seq('nether', '(', field('condition', $._expression), ')', field('body', $._statement)),

    for_statement: ($) => seq(
      'repetidor', '(',
      optional(field('initializer', $._clause)), ';',
      optional(field('condition', $._expression)), ';',
      optional(field('step', $._clause)), ')',
      field('body', $._statement),
    ),

    repeat_statement: ($) => seq(
      'activo', field('body', $._statement), 'observador', field('condition', $._expression),
    ),

    switch_statement: ($) => prec.right(seq(
      'gancho', '(', field('subject', $._expression), ')',
      'puerta', repeat($.case), optional($.default_case), 'muro', optional(';'),
    )),

    case: ($) => seq('hilo', commaList(field('value', $._expression)), $._case_body),

    default_case: ($) => seq('sensor', $._case_body),

    _case_body: ($) => choice(
      seq(';', optional(field('body', $._statement))),
      seq(optional($._line_end), field('body', $._filled_statement)),
    ),

    with_statement: ($) => seq('yunque', '(', field('record', $._expression), ')', field('body', $._statement)),

    return_statement: ($) => seq('crafteo', optional(field('value', $._expression))),

    break_statement: () => 'bedrock',

    continue_statement: () => 'slime',

    halt_statement: () => 'barrera',

    // Expressions

    _expression: ($) => choice(
      $._postfix,
      alias($._prefix_step, $.step_expression),
      $.unary_expression,
      $.binary_expression,
      $.slice_expression,
    ),

    binary_expression: ($) => {
      /** @type {[number, RuleOrLiteral][]} */
      const levels = [
        [PREC.product, choice('*', '/', '%', alias($._floor_divide, '//'))],
        [PREC.sum, choice('+', withDashes('-'))],
        [PREC.text, choice(CHARACTER_AT, '$<', '$@')],
        [PREC.join, '$+'],
        [PREC.intersection, spelled('©¡', '@ι', $._at_i)],
        [PREC.union, choice(
          spelled('©+', '@+'), spelled('©-', /[©@][-–—−]/), spelled('©µ', '©μ', '@µ', '@μ', $._at_u),
        )],
        [PREC.test, spelled('©Þ', '©þ', $._at_p)],
        [PREC.comparison, choice('<', '<=', '>', '>=', '==', spelled('!=', '><'))],
        [PREC.and, spelled('!!', '¡¡')],
        [PREC.xor, spelled('!@', '¡@')],
        [PREC.or, spelled('!¡', '!|', '¡!')],
      ];
      return choice(...levels.map(([level, operator]) => prec.left(level, seq(
        field('left', $._expression), field('operator', operator), field('right', $._expression),
      ))));
    },

    unary_expression: ($) => {
      /** @type {[number, RuleOrLiteral][]} */
      const levels = [
        [PREC.prefix, choice(withDashes('-'), '$#', spelled('ƒr', $._word_fr))],
        [PREC.test, choice(
          spelled('₡#', '¢#'), spelled('₡â', '¢â'), spelled('₡Ã', '¢Ã'), spelled('₡ã', '¢ã'),
          spelled('©ε', '©e', '@ε', $._at_e),
        )],
        [PREC.not, spelled('!&', '¡&')],
      ];
      return choice(...levels.map(([level, operator]) => prec.left(level, seq(
        field('operator', operator), field('operand', $._expression),
      ))));
    },

    slice_expression: ($) => prec.left(PREC.text, seq(
      field('text', $._expression), field('operator', '$><'),
      '[', field('start', $._expression), ',', field('end', $._expression), ']',
    )),

    _prefix_step: ($) => seq(field('operator', choice('++', withDashes('--'))), field('target', $._postfix)),

    _postfix: ($) => choice(
      $._place,
      $.step_expression,
      $.call,
      $.input,
      $.conversion,
      $.size_of,
      $.integer,
      $.float,
      $.temperature,
      $.boolean,
      $.character,
      $.unclosed_character,
      $._string,
      $.array,
      $.set,
      $.record,
      $.file,
    ),

    _place: ($) => choice($.identifier, $.index_expression, $.field_expression, $.parenthesized),

    step_expression: ($) => prec(1, seq(field('target', $._place), field('operator', choice('++', withDashes('--'))))),

    index_expression: ($) => prec(1, seq(
      field('collection', $._postfix), field('operator', '['), field('index', $._expression), ']',
    )),

    field_expression: ($) => prec(1, seq(
      field('record', $._postfix), alias($._field_at, '@'), field('field', choice($.identifier, $.integer)),
    )),

    parenthesized: ($) => seq('(', $._expression, ')'),

    call: ($) => prec(1, seq(field('name', $.identifier), field('arguments', $.arguments))),

    arguments: ($) => seq('(', optional(commaList($._expression)), ')'),

    input: ($) => seq('tolva', field('arguments', $.arguments)),

    conversion: ($) => seq(
      'horno', '(', field('from', $._type), ',', field('to', $._type), ',', field('value', $._expression), ')',
    ),

    size_of: ($) => seq('stack', '(', field('subject', choice($._keyword_type, $._expression)), ')'),

    // Literals

    array: ($) => seq('[', optional(commaList($._expression)), ']'),

    set: ($) => seq(alias(/\{[ \t]*:/, '{:'), optional(commaList($._expression)), alias(/:[ \t]*\}/, ':}')),

    record: ($) => seq(
      OPEN_RECORD, optional(choice(commaList($._expression), commaList($.field_value))), CLOSE_RECORD,
    ),

    field_value: ($) => seq(field('name', $.identifier), ':', field('value', $._expression)),

    file: ($) => seq(
      alias(/\{[ \t]*\//, '{/'), field('path', $._expression), ',', field('mode', $._expression),
      alias(/\/[ \t]*\}/, '/}'),
    ),

    boolean: () => choice('Encendido', 'Apagado'),

    integer: () => /[0-9]+|0[xX][0-9a-fA-F]+/,

    float: () => /[0-9]+(\.[0-9]+([eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)/,

    temperature: () => /[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?[CFK]/,

    character: () => /'([^'\\\n]|\\.)*'|[‘’]([^‘’\\\n]|\\.)*[‘’]/,

    unclosed_character: () => /['‘’]([^'‘’\\\n]|\\.)?/,

    _string: ($) => choice($.string, $.unclosed_string),

    string: () => /"([^"\\\n]|\\.)*"|[“”]([^“”\\\n]|\\.)*[“”]/,

    unclosed_string: () => /"([^"\\\n]|\\.)*\\?|[“”]([^“”\\\n]|\\.)*\\?/,

    identifier: () => new RustRegex('[[\\p{L}_]--ƒ][\\p{L}\\p{M}0-9_]*'),

    comment: () => token(choice(/\/\/[^\n]*/, BLOCK_COMMENT)),

    unclosed_comment: () => UNCLOSED_BLOCK_COMMENT,
  },
});
