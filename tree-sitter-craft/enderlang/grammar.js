/**
 * @file The grammar of EnderLang.
 *
 * It is LR(1), with no declared conflicts. It takes a little more than the language does, so that the
 * compiler can say what is wrong: malformed literals, sections in any order, a second coordinate in any
 * declaration, and any expression as the target of an assignment.
 */

import { BLANK, BLOCK_COMMENT, UNCLOSED_BLOCK_COMMENT, binaryLevels, commaList, withDashes } from '../common/rules.js';

const PREC = { or: 1, and: 2, equality: 3, order: 4, sum: 5, product: 6, prefix: 7 };

const TYPES = ['emerald', 'gold_nugget', 'book', 'book_and_quill', 'sign', 'redstone_torch', 'banner_pattern', 'map'];

const EGGS = ['compass', 'spidereye', 'pumpkin'];

const WRAPPERS = [
  'hopper', 'comparator', 'observer', 'diamond', 'name_tag', 'sign', 'book_item', 'splash_potion', 'cauldron',
  'campfire', 'firework_star', 'minecart', 'armor_stand', 'book_shelf', 'dispenser',
];

const FUNCTIONS = ['experience_bar', 'inventory', 'rollercoaster', 'coords'];

const KEYWORDS = [...new Set([
  ...TYPES, ...EGGS, ...WRAPPERS, ...FUNCTIONS,
  'spawn', 'the_end', 'bedrock', 'shulker_box', 'chest', 'crafting_table', 'redstone_circuit', 'beacon', 'anvil',
  'item_frame', 'bundle', 'structure', 'lever_on', 'lever_off', 'true', 'false', 'command_block', 'repeater', 'target',
  'hit', 'miss', 'jukebox', 'disc', 'default', 'spawner', 'exhausted', 'note_block', 'painting', 'piston',
  'slime_block', 'end_portal', 'enchantment_table', 'grindstone', 'tripwire_hook', 'ender_pearl', 'totem_undying',
  'villager_request', 'villager_offer', 'barrel', 'smithing_table', 'egg',
])];

/** Where a literal could start too, a brace opens a block. */
const OPEN = token(prec(1, '{'));

const STEP = choice('++', withDashes('--'));

/** @type {[number, RuleOrLiteral][]} */
const LEVELS = [
  [PREC.product, choice('*', '/', '%')],
  [PREC.sum, choice('+', withDashes('-'))],
  [PREC.order, choice('<', '<=', '>', '>=')],
  [PREC.equality, choice('==', '!=')],
  [PREC.and, '&&'],
  [PREC.or, '||'],
];

/** @type {[number, RegExp][]} */
const INFIX_LEVELS = [
  [PREC.product, /[*/%]/],
  [PREC.sum, /[-+–—−]/],
  [PREC.order, /[<>]=?/],
  [PREC.equality, /[=!]=/],
  [PREC.and, /&&/],
  [PREC.or, /\|\|/],
];

/**
 * The items of a literal, perhaps with a comma after the last.
 * @param {RuleOrLiteral} item
 * @returns {SeqRule}
 */
function items(item) {
  return seq(commaList(item), optional(','));
}

/**
 * A section whose last declaration needs no `;`.
 * @param {RuleOrLiteral} keyword
 * @param {RuleOrLiteral} declaration
 * @param {...RuleOrLiteral} others What else it may hold.
 * @returns {SeqRule}
 */
function section(keyword, declaration, ...others) {
  return seq(keyword, OPEN, repeat(choice(seq(declaration, ';'), ';', ...others)), optional(declaration), '}');
}

export default grammar({
  name: 'enderlang',

  word: ($) => $.identifier,

  reserved: { global: () => KEYWORDS },

  extras: ($) => [BLANK, $.comment, $.unclosed_comment],

  inline: ($) => [$._operand],

  rules: {
    program: ($) => repeat(choice($.constants, $.globals, $.prototypes, $.routines, $.main, $.end, ';')),

    constants: ($) => section('bedrock', $.constant),
    globals: ($) => section(choice('shulker_box', 'chest'), choice($.declaration, $.anvil), $.structure_statement),
    prototypes: ($) => section('crafting_table', $.header),
    routines: ($) => seq('redstone_circuit', OPEN, repeat(choice($.routine, ';')), '}'),
    main: ($) => seq('spawn', field('body', alias($._main_block, $.block))),
    _main_block: ($) => seq(OPEN, repeat($._statement), optional(seq('the_end', optional(';'))), '}'),
    end: () => 'the_end',

    routine: ($) => seq(field('header', $.header), field('body', $.block)),

    header: ($) => seq(
      choice(seq('enchantment_table', field('result', $._type)), 'grindstone'),
      field('name', $.identifier), '(', optional(commaList(field('parameter', $.parameter))), ')',
    ),

    parameter: ($) => seq(optional('tripwire_hook'), field('type', $._type), field('name', $.identifier)),

    // Declarations

    constant: ($) => seq('beacon', field('name', $.identifier), '=', field('value', $._expression)),

    declaration: ($) => choice(
      seq(choice('item_frame', seq(optional('item_frame'), field('type', $._type))), $._declarators),
      seq(optional('item_frame'), field('type', $.structure_type), '=', field('value', $._expression)),
    ),

    // After the first coordinate of a compass, a name may be the second.
    _declarators: ($) => seq(
      field('item', $.declarator), repeat(seq(',', field('item', choice($.declarator, $._unnamed_expression)))),
    ),

    declarator: ($) => seq(field('name', $.identifier), optional(seq('=', field('value', $._expression)))),

    anvil: ($) => seq(
      'anvil', field('from', $._anvil_type), withDashes('->'), field('to', $._anvil_type),
      optional(field('mode', choice('truncate', 'round', 'safe'))),
    ),

    _anvil_type: ($) => choice($._type, alias($.identifier, $.type_name)),

    // A name on the same line is a variable of the type.
    structure_statement: ($) => prec(-1, seq(field('type', $.structure_definition), optional($._line_break))),

    // Types

    _type: ($) => choice($.builtin_type, $.bundle_type, $.structure_type, $.structure_definition),
    builtin_type: () => choice(field('name', choice(...TYPES)), seq(optional('egg'), field('name', choice(...EGGS)))),
    bundle_type: ($) => seq('bundle', '[', field('size', $._expression), ']', optional(field('element', $._type))),
    structure_type: ($) => seq('structure', field('name', $.identifier)),

    structure_definition: ($) => seq(
      'structure', field('name', $.identifier), OPEN, repeat(choice($.field_declaration, ';')), '}',
    ),

    field_declaration: ($) => seq(field('type', $._type), commaList(field('name', $.identifier)), ';'),

    // Statements

    block: ($) => seq(OPEN, repeat($._statement), '}'),

    _statement: ($) => choice(
      $.empty_statement,
      $.simple_statement,
      $.structure_statement,
      $.routine,
      $.block,
      $.command_block,
      $.if_statement,
      $.while_statement,
      $.until_statement,
      $.for_statement,
      $.switch_statement,
      $.with_statement,
    ),

    empty_statement: () => ';',

    simple_statement: ($) => seq(
      choice(
        $.declaration, $.anvil, $.assignment, $.expression_statement, $.print, $.read, $.break, $.continue, $.return,
        $.halt,
      ),
      ';',
    ),

    assignment: ($) => seq(
      field('target', $._expression),
      choice(
        seq(field('operator', '='), field('value', $._expression), optional(seq(',', field('second', $._expression)))),
        seq(field('operator', choice('+=', withDashes('-='), '*=', '/=', '%=')), field('value', $._expression)),
      ),
    ),

    expression_statement: ($) => field('value', $._expression),
    print: ($) => seq('villager_offer', '(', optional(field('value', $._expression)), ')'),
    read: ($) => seq('villager_request', '(', field('target', $._expression), ')'),
    break: () => 'piston',
    continue: () => 'slime_block',
    return: ($) => seq('totem_undying', optional(field('value', $._expression))),
    halt: ($) => seq('end_portal', optional(seq('(', field('value', $._expression), ')'))),

    command_block: ($) => seq('command_block', field('body', $.block)),

    if_statement: ($) => seq(
      'target', $._condition, 'hit', field('consequence', $.block),
      optional(seq('miss', field('alternative', choice($.block, $.if_statement)))),
    ),

    while_statement: ($) => seq('repeater', $._condition, field('body', $.block)),
    until_statement: ($) => seq('spawner', field('body', $.block), 'exhausted', $._condition),
    _condition: ($) => seq('(', field('condition', $._expression), ')'),

    for_statement: ($) => seq(
      'note_block', '(',
      optional(field('initializer', choice($.declaration, $.assignment))), ';',
      optional(field('condition', $._expression)), ';',
      optional(field('step', choice($.assignment, $.expression_statement))), ')',
      field('body', $.block),
    ),

    switch_statement: ($) => seq(
      'jukebox', '(', field('subject', $._expression), ')', OPEN, repeat(field('arm', $.arm)), '}',
    ),

    arm: ($) => seq(choice(seq('disc', field('value', $._expression)), 'default'), ':', field('body', $.block)),

    with_statement: ($) => seq('painting', '(', field('subject', $._expression), ')', field('body', $.block)),

    // Expressions

    _expression: ($) => choice($.identifier, $._unnamed_expression),

    _unnamed_expression: ($) => choice(
      $._unnamed_operand,
      $.unary_expression,
      $.prefix_step,
      $.cast,
      $.binary_expression,
      $.infix_expression,
    ),

    binary_expression: ($) => binaryLevels($._expression, LEVELS),

    // `a sword(+ b)`. The wrapper, its parenthesis and the operator are one token, which tells the level at once.
    infix_expression: ($) => choice(...INFIX_LEVELS.map(([level, operator]) => prec.left(level, seq(
      field('left', $._expression),
      field('operator', alias(
        token(seq(/sword|cauldron|redstone_dust|fishing_rod|campfire/, /\s*\(\s*/, operator)),
        $.wrapped_operator,
      )),
      field('right', $._expression),
      ')',
    )))),

    unary_expression: ($) => prec(PREC.prefix, seq(
      field('operator', choice(withDashes('-'), '+', '!')), field('operand', $._expression),
    )),

    prefix_step: ($) => prec(PREC.prefix, seq(field('operator', STEP), field('target', $._expression))),
    cast: ($) => prec(PREC.prefix, seq('(', field('type', $._type), ')', field('value', $._expression))),

    _operand: ($) => choice($.identifier, $._unnamed_operand),

    _unnamed_operand: ($) => choice(
      $.index_expression,
      $.field_expression,
      $.method_call,
      $.postfix_step,
      $.call,
      $.wrapper,
      $.conversion,
      $.file_call,
      $.parenthesized,
      $.bundle,
      $.set,
      $.braces,
      $.structure_value,
      $.integer,
      $.float,
      $.malformed_number,
      $.boolean,
      $.character,
      $.unclosed_character,
      $.string,
      $.unclosed_string,
    ),

    index_expression: ($) => seq(
      field('collection', $._operand), field('operator', '['), field('index', $._expression), ']',
    ),

    field_expression: ($) => seq(field('record', $._operand), '.', field('field', $.identifier)),

    method_call: ($) => seq(
      field('receiver', $._operand),
      choice(
        seq('.', field('name', $.identifier), '(', ')'),
        seq('book_shelf', '(', field('name', $.identifier), '(', ')', ')'),
      ),
    ),

    postfix_step: ($) => seq(field('target', $._operand), field('operator', STEP)),

    call: ($) => seq(
      choice(seq(optional('ender_pearl'), field('name', $.identifier)), field('name', choice(...FUNCTIONS))),
      $._arguments,
    ),

    file_call: ($) => seq('barrel', '.', field('name', $.identifier), $._arguments),
    _arguments: ($) => seq('(', optional(commaList(field('argument', $._expression))), ')'),
    wrapper: ($) => seq(field('name', choice(...WRAPPERS)), '(', field('argument', $._expression), ')'),

    conversion: ($) => seq(
      'smithing_table', '(', field('value', $._expression), optional(seq(',', field('type', $._type))), ')',
    ),

    parenthesized: ($) => seq('(', field('value', $._expression), ')'),

    // Literals

    bundle: ($) => seq(optional('minecart'), '[', optional(items($._expression)), ']'),
    set: ($) => seq('firework_star', '{', optional(items($._expression)), '}'),
    braces: ($) => seq('{', optional(items($._expression)), '}'),

    structure_value: ($) => choice(
      seq('armor_stand', '{', optional(items($.field_value)), '}'),
      seq('{', items($.field_value), '}'),
    ),

    field_value: ($) => seq(field('name', $.identifier), ':', field('value', $._expression)),

    boolean: () => choice('lever_on', 'lever_off', 'true', 'false'),
    integer: () => /[0-9]+/,
    float: () => /[0-9]+\.[0-9]*|\.[0-9]+/,
    malformed_number: () => /([0-9]+[\p{L}_]|([0-9]+\.[0-9]*|\.[0-9]+)[\p{L}_.])[\p{L}0-9_.]*/u,
    character: () => /'([^'\\\n]|\\.)*'/,
    unclosed_character: () => /'([^'\\\n]|\\.)?/,
    string: () => /"([^"\\\n]|\\.)*"|“([^”\\\n]|\\.)*”/,
    unclosed_string: () => /"([^"\\\n]|\\.)*\\?|“([^”\\\n]|\\.)*\\?/,

    identifier: () => /[\p{L}_][\p{L}\p{M}0-9_]*/u,

    _line_break: () => /\n/,
    comment: () => token(choice(/\/\/[^\n]*/, BLOCK_COMMENT)),
    unclosed_comment: () => UNCLOSED_BLOCK_COMMENT,
  },
});
