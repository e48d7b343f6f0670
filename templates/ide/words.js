/** @file The page's words, in the locale that was chosen. They all come from the catalogue of craft2rs. */

import { find, make } from './dom.js';
import { Refusal, setup } from './server.js';

const TOO_LARGE = 413;

export let locale = localStorage.getItem('locale') ?? (navigator.language.startsWith('es') ? 'es' : setup.locale);

/**
 * @param {string} name
 * @returns {string}
 */
export function word(name) {
  return setup.words[locale][name];
}

export function switchLocale() {
  locale = locale === 'es' ? 'en' : 'es';
  localStorage.setItem('locale', locale);
}

export function translatePage() {
  document.documentElement.lang = locale;
  for (const element of document.querySelectorAll('[data-word]')) element.textContent = word(element.getAttribute('data-word') ?? '');
  for (const element of document.querySelectorAll('[data-tip]')) {
    const uses = ['title', 'aria-label', ...(element instanceof HTMLInputElement ? ['placeholder'] : [])];
    uses.forEach((use) => element.setAttribute(use, word(element.getAttribute('data-tip') ?? '')));
  }
}

/**
 * A message, with what is between backticks set as code.
 * @param {string} message
 * @returns {(Node | string)[]}
 */
export function withCode(message) {
  return message.split('`').map((part, position) => (position % 2 === 1 ? make('code', {}, [part]) : part));
}

/**
 * @param {string} text
 * @param {boolean} [isTrouble]
 */
export function notify(text, isTrouble = false) {
  const notice = find('notice', HTMLElement);
  notice.replaceChildren(...withCode(text));
  notice.className = isTrouble ? 'trouble' : '';
}

/** @param {unknown} error */
export function complain(error) {
  if (!(error instanceof Refusal)) throw error;
  notify(error.reason?.[locale] ?? word(error.status === TOO_LARGE ? 'TOO_LONG_TO_SHOW' : 'OFFLINE'), true);
}
