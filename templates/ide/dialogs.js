/** @file The two questions that the page may ask. */

import { find, make } from './dom.js';
import { languageOf, setup } from './server.js';
import { word } from './words.js';

/**
 * @param {string} id
 * @returns {Promise<string>} The value of the button pressed; empty for Cancel or Escape.
 */
function show(id) {
  const dialog = find(id, HTMLDialogElement);
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => resolve(dialog.returnValue), { once: true }));
}

/**
 * @param {string} title
 * @param {string} question
 * @param {string[]} answers The names of their words. Cancel is added, and has the focus.
 * @returns {Promise<string>}
 */
export function choose(title, question, answers) {
  find('question-title', HTMLElement).textContent = title;
  find('question', HTMLElement).textContent = word(question);
  const buttons = answers.map((answer, position) => make('button', { value: answer, class: position === 0 ? 'primary' : '' }, [word(answer)]));
  find('answers', HTMLElement).replaceChildren(...buttons, make('button', { value: '', autofocus: '' }, [word('CANCEL')]));
  return show('question-dialog');
}

/**
 * @param {string[]} taken
 * @returns {Promise<?string>} With its extension.
 */
export async function askForName(taken) {
  const [input, select] = [find('new-name', HTMLInputElement), find('new-language', HTMLSelectElement)];
  if (select.length === 0) select.append(...setup.languages.map(({ title, extension }) => new Option(`${title} (.${extension})`, extension)));
  const name = () => (languageOf(input.value.trim()) ? input.value.trim() : `${input.value.trim()}.${select.value}`);
  const isTaken = () => taken.some((other) => other.toLowerCase() === name().toLowerCase());
  input.value = word('UNTITLED');
  for (let number = 2; isTaken(); number++) input.value = `${word('UNTITLED')}${number}`;
  input.oninput = select.oninput = () => input.setCustomValidity(isTaken() ? word('NAME_TAKEN') : '');
  input.setCustomValidity('');
  const answer = show('new-dialog');
  input.select();
  return (await answer) ? name() : null;
}
