/** @file Rule builders that are not particular to one language. */

/**
 * One or more of `rule`, with commas between them.
 * @param {RuleOrLiteral} rule
 * @returns {SeqRule}
 */
export function commaList(rule) {
  return seq(rule, repeat(seq(',', rule)));
}

/**
 * A token with several spellings. The tree shows them all as `canonical`.
 * @param {string} canonical
 * @param {...RuleOrLiteral} others
 * @returns {ChoiceRule}
 */
export function spelled(canonical, ...others) {
  return choice(canonical, ...others.map((other) => alias(other, canonical)));
}

/**
 * A token in which a word processor may have turned each `-` into a dash.
 * @param {string} canonical
 * @returns {AliasRule}
 */
export function withDashes(canonical) {
  return alias(new RegExp(canonical.replaceAll('-', '[-–—−]')), canonical);
}

/**
 * A word in any letter case. The `i` flag would also take the Kelvin sign for a `k`.
 * @param {string} word
 * @returns {RegExp}
 */
export function anyCase(word) {
  return new RegExp(word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`));
}

/**
 * Binary operators that group to the left.
 * @param {RuleOrLiteral} operand
 * @param {[number, RuleOrLiteral][]} levels Each precedence, with its operators.
 * @returns {ChoiceRule}
 */
export function binaryLevels(operand, levels) {
  return choice(...levels.map(([level, operator]) => prec.left(level, seq(
    field('left', operand), field('operator', operator), field('right', operand),
  ))));
}

/** White space, with the no-break and zero-width kinds that come with pasted text. */
export const BLANK = /[\s\u00A0\u2000-\u200D\u202F\u2060\uFEFF]/;

/** A comment from slash-star to star-slash, which does not nest. */
export const BLOCK_COMMENT = /\/\*([^*]|\*+[^*/])*\*+\//;

/** The same, cut short by the end of the file. Being shorter, it loses to a closed one. */
export const UNCLOSED_BLOCK_COMMENT = /\/\*([^*]|\*+[^*/])*\**/;
