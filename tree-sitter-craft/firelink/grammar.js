/**
 * @file The grammar of Fire Link, in both its dialects. src/scanner.c reads the tokens that depend on their surroundings.
 *
 * It is LR(1), with no declared conflicts. It takes a little more than the language does, so that the compiler
 * can say what is wrong: malformed literals and chained comparisons.
 */

import { BLANK, binaryLevels, commaList, withDashes } from '../common/rules.js';

const PREC = {
  header: -2, call: -1, logic: 1, order: 2, equality: 3, sum: 4, product: 5, size: 6, join: 7, diff: 8, union: 9, prefix: 10,
  postfix: 11,
};

const KEYWORDS = [
  'const', 'var', 'val', 'ref', 'with', 'spell', 'invocation', 'requesting', 'summon', 'granting', 'cast', 'offering',
  'upgrading', 'repairing', 'humanity', 'hollow', 'sign', 'bonfire', 'bezel', 'link', 'abyss', 'lit', 'unlit',
  'undiscovered', 'lt', 'gt', 'lte', 'gte', 'eq', 'neq', 'not', 'and', 'or', 'ascii_of', 'is_active',
];

/**
 * Words that are one token, with any white space between them. The tree shows every spelling as the first.
 * @param {...string} spellings
 * @returns {AliasRule}
 */
function phrase(...spellings) {
  const pattern = spellings.join('|').replaceAll(' ', `${BLANK.source}+`).replaceAll("'", "['’]");
  return alias(new RegExp(pattern), spellings[0]);
}

const OF_TYPE = phrase('of type');
const TO_THE_FLASK = phrase('to the estus flask');

const OPENER = phrase(
  'traveling somewhere',
  'traveling to anor londo',
  'traveling to undead settlement',
  'traveling to the firelink',
  "traveling to duke's archives",
);

export default grammar({
  name: 'firelink',

  word: ($) => $.identifier,

  reserved: { global: () => KEYWORDS },

  extras: ($) => [BLANK, $.comment],

  externals: ($) => [
    $._size, $._union, $._intersect, $._diff, $._aim, $._throw, $._recover, $._declared_name, $._article,
    $._opening_dollar, $._closing_dollar, $._chest_end, $._armor_end, $._argument_comma, $._recovering,
  ],

  rules: {
    program: ($) => seq(
      phrase('hello ashen one'),
      optional(seq(phrase('requiring help of'), commaList($.alias), phrase('help received'))),
      repeat($.routine),
      field('body', $.block),
      phrase('farewell ashen one'),
    ),

    alias: ($) => seq('knight', field('name', $.identifier), field('type', $._type)),

    routine: ($) => choice(
      seq(
        'invocation', field('name', $.identifier), optional($._parameters),
        phrase('with skill of type'), field('result', $._type),
        field('body', $.block), field('end', phrase('after this return to your world')),
      ),
      seq(
        'spell', field('name', $.identifier), optional(seq($._parameters, optional(TO_THE_FLASK))),
        field('body', $.block), field('end', phrase('ashen estus flask consumed')),
      ),
    ),

    _parameters: ($) => seq(
      'requesting', field('parameter', $.parameter), repeat(seq(optional(','), field('parameter', $.parameter))),
    ),

    parameter: ($) => seq(choice('val', 'ref'), $._typed_name),

    declaration: ($) => choice(
      seq('var', $._typed_name, optional(seq('<<=', field('value', $._expression)))),
      seq('const', $._typed_name, '<<=', field('value', $._expression)),
    ),

    _typed_name: ($) => seq(
      field('name', choice($.identifier, alias($._declared_name, $.identifier))), OF_TYPE, field('type', $._type),
    ),

    // Types

    _type: ($) => choice(
      $.builtin_type,
      alias($.identifier, $.type_name),
      $.arrow_type,
      $.armor_type,
      $.miracle_type,
      $.chest_type,
      $.record_type,
      $.unnamed_link_type,
    ),

    builtin_type: () => choice(
      'humanity', phrase('big humanity'), phrase('small humanity'), 'hollow', 'bonfire', 'sign', phrase('small sign'),
      phrase('big sign'),
    ),

    arrow_type: ($) => seq(phrase('arrow to'), field('element', $._type)),
    armor_type: ($) => seq('armor', OF_TYPE, field('element', $._type)),

    miracle_type: ($) => choice(
      seq('<', field('length', $._expression), withDashes('>-miracle')),
      seq($._short_length, withDashes('-miracle')),
    ),

    chest_type: ($) => seq(
      choice(seq('<', field('length', $._expression), withDashes('>-chest')), seq($._short_length, withDashes('-chest'))),
      OF_TYPE, field('element', $._type),
    ),

    _short_length: ($) => field('length', choice($.integer, $.identifier, $.parenthesized)),

    record_type: ($) => seq(choice('bezel', 'link'), '{', commaList($.field_declaration), '}'),

    field_declaration: ($) => seq(
      field('name', choice($.identifier, alias('type', $.identifier))), OF_TYPE, field('type', $._type),
    ),

    unnamed_link_type: ($) => seq(
      'link', '{', commaList(seq(optional('<'), 'type', field('member', $._type), optional('>'))), '}',
    ),

    // Statements

    block: ($) => seq(
      OPENER, optional(seq('with', commaList($.declaration), phrase('in your inventory'))), $._statements, phrase('you died'),
    ),

    _statements: ($) => seq(repeat(seq($._statement, '\\')), $._statement, optional('\\')),

    _statement: ($) => choice(
      $.block,
      $.assignment,
      $.call_statement,
      $.return_statement,
      $.print_statement,
      $.read_statement,
      $.memory_statement,
      $.if_statement,
      $.switch_statement,
      $.while_statement,
      $.for_statement,
      $.each_statement,
    ),

    assignment: ($) => seq(field('target', $._expression), '<<=', field('value', $._expression)),

    call_statement: ($) => field('call', choice($.call, alias($._cast, $.call))),
    _cast: ($) => seq('cast', field('name', $.identifier), optional(seq('offering', $._arguments, optional(TO_THE_FLASK)))),

    return_statement: ($) => choice(phrase('go back'), seq(phrase('go back with'), field('value', $._expression))),

    print_statement: ($) => seq(
      phrase('with orange soapstone say', 'with orange saponite say'), field('value', $._expression),
    ),

    read_statement: ($) => seq(phrase('transpose into'), field('target', $._expression)),

    memory_statement: ($) => seq(
      choice(alias($._aim, 'aim'), alias($._recover, 'recover')), optional(alias($._article, 'a')),
      field('target', $._expression),
    ),

    if_statement: ($) => seq(
      phrase('trust your inventory'), repeat1(field('arm', $.arm)), optional(seq('liar!', ':', field('alternative', $.block))),
      phrase('inventory closed'),
    ),

    switch_statement: ($) => seq(
      phrase('enter dungeon with'), field('subject', $._expression), ':', repeat1(field('arm', $.arm)),
      optional(seq(phrase('empty dungeon'), ':', field('alternative', $.block))), phrase('dungeon exited'),
    ),

    arm: ($) => seq(field('value', $._expression), ':', field('body', $.block)),

    while_statement: ($) => seq(
      phrase('while the'), field('condition', $._expression), phrase('covenant is active'), ':',
      field('body', $.statements), phrase('covenant left'),
    ),

    for_statement: ($) => seq(
      'upgrading', field('variable', $.identifier), 'with', field('step', $._expression),
      phrase('souls until level', 'soul until level'), field('limit', $._header_end),
      field('body', $.statements), phrase('max level reached'),
    ),

    each_statement: ($) => seq(
      'repairing', field('variable', $.identifier), phrase('with titanite from'), field('collection', $._header_end),
      field('body', $.statements), phrase('weaponry repaired'),
    ),

    // It goes on as far as it can, though a body could start there.
    _header_end: ($) => prec(PREC.header, $._expression),
    statements: ($) => $._statements,

    // Expressions

    _expression: ($) => choice(
      $.identifier,
      $.binary_expression,
      $.unary_expression,
      $.index_expression,
      $.field_expression,
      $.call,
      $.parenthesized,
      $.chest,
      $.armor,
      $.record,
      $.integer,
      $.float,
      $.truth,
      $.null,
      $.character,
      $.unclosed_character,
      $.string,
      $.unclosed_string,
    ),

    binary_expression: ($) => binaryLevels($._expression, [
      [PREC.union, choice(alias($._union, 'union'), alias($._intersect, 'intersect'))],
      [PREC.diff, alias($._diff, 'diff')],
      [PREC.join, withDashes('>-<')],
      [PREC.product, choice('*', '/', '%')],
      [PREC.sum, choice('+', withDashes('-'))],
      [PREC.equality, choice('eq', 'neq')],
      [PREC.order, choice('lt', 'gt', 'lte', 'gte')],
      [PREC.logic, choice('and', 'or')],
    ]),

    unary_expression: ($) => choice(
      prec(PREC.prefix, seq(
        choice(
          field('operator', choice(withDashes('-'), 'not', 'ascii_of', 'is_active')),
          seq(field('operator', alias($._throw, 'throw')), optional(alias($._article, 'a'))),
        ),
        field('operand', $._expression),
      )),
      prec(PREC.size, seq(field('operator', alias($._size, 'size')), field('operand', $._expression))),
    ),

    index_expression: ($) => prec(PREC.postfix, seq(
      field('collection', $._expression),
      choice(
        seq('<$', field('index', $._expression), alias($._chest_end, '$>')),
        seq(alias($._opening_dollar, '$'), field('index', $._expression), alias($._closing_dollar, '$')),
      ),
    )),

    field_expression: ($) => prec(PREC.postfix, seq(field('record', $._expression), '~>', field('name', $.identifier))),

    call: ($) => prec.right(PREC.call, seq(
      'summon', field('name', $.identifier), optional(seq('granting', $._arguments, optional(phrase('to the knight')))),
    )),

    _arguments: ($) => prec.right(PREC.call, seq(
      field('argument', $._expression), optional(seq(alias($._argument_comma, ','), $._arguments)),
    )),

    parenthesized: ($) => seq('(', field('value', $._expression), ')'),

    // Literals

    chest: ($) => choice(
      seq('<$', optional(commaList($._expression)), alias($._chest_end, '$>')),
      seq(alias($._opening_dollar, '$'), commaList($._expression), alias($._closing_dollar, '$')),
    ),

    armor: ($) => seq('{$', optional(commaList($._expression)), alias($._armor_end, '$}')),
    record: ($) => seq('{', commaList($.field_value), '}'),
    field_value: ($) => seq(field('name', $.identifier), '<<=', field('value', $._expression)),

    truth: () => choice('lit', 'unlit', 'undiscovered'),
    null: () => 'abyss',
    integer: () => /[0-9]+/,
    float: () => /[0-9]+\.[0-9]+/,
    character: () => /\|([^|\\\n]|\\.)*\|/,
    unclosed_character: () => /\|([^|\\\n]|\\.)?/,
    string: () => /@([^@\\\n]|\\.)*@/,
    unclosed_string: () => /@([^@\\\n]|\\.)*\\?/,

    identifier: () => /[a-z][A-Za-z0-9_]*/,
    comment: () => /--[^\n]*/,
  },
});
