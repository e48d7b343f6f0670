/** @file What the page asks of craft2rs, and the shapes of the answers. */

/**
 * @typedef {Record<string, string>} Phrase By locale.
 * @typedef {{ sign: string, meaning: Phrase }} Operator
 * @typedef {object} Language
 * @property {string} title
 * @property {string} extension
 * @property {string} starter
 * @property {[string, string][]} brackets
 * @property {Operator[]} operators
 * @property {boolean} keepsGoing
 *
 * @typedef {object} Setup
 * @property {string} folder
 * @property {string} locale
 * @property {Language[]} languages
 * @property {[name: string, text: string][]} examples
 * @property {Record<string, Record<string, string>>} words
 *
 * @typedef {[line: number, start: number, end: number, style: string]} Colour Its line counts from 0.
 * @typedef {{ line: number, start: number, end: number, isError: boolean, kind: string, message: string, help: ?string }} Problem
 * @typedef {{ headings: string[], rows: [line: number, cells: string[]][] }} Table
 * @typedef {{ note?: string, table?: Table, tree?: string, code?: [line: number, text: string][] }} Content
 * @typedef {{ colours: Colour[], problems: Problem[], content: Content }} Study
 */

export class Refusal extends Error {
  /**
   * @param {number} status 0 if there was no answer.
   * @param {?Phrase} reason
   */
  constructor(status, reason) {
    super(`refused with ${status}`);
    this.status = status;
    this.reason = reason;
  }
}

/**
 * @param {string} path
 * @param {string} [method]
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export async function ask(path, method = 'GET', body = undefined, signal = undefined) {
  const request = { method, signal, headers: { 'Content-Type': 'application/json' }, body: body && JSON.stringify(body) };
  const response = await fetch(`api/${path}`, request).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (!response?.ok || !answer) throw new Refusal(response?.status ?? 0, answer ?? null);
  return answer;
}

/** @type {Setup} */
export const setup = await ask('setup');

/**
 * @param {string} name
 * @returns {Language | undefined}
 */
export function languageOf(name) {
  return setup.languages.find(({ extension }) => name.toLowerCase().endsWith(`.${extension}`));
}
