/** @file The open programs: their tabs, saving them, and keeping what is not saved across a reload. */

import { choose } from './dialogs.js';
import { arrowsMoveAmong, button, find, make } from './dom.js';
import { Editor } from './editor.js';
import { Refusal, ask, languageOf, setup } from './server.js';
import { complain, notify, word } from './words.js';

/**
 * @import { Language } from './server.js'
 * @typedef {object} Kept
 * @property {string} name
 * @property {string} text
 * @property {?string} original The text that it can go back to with nothing lost.
 * @property {?string} version That of its file, if it has one.
 * @property {boolean} [keepsGoing]
 * @typedef {Omit<Kept, 'text'> & { editor: Editor, language: Language }} Tab
 */

const CONFLICT = 409;
const PREFIX = `draft ${setup.folder}\n`;

/** @param {Tab} tab */
const isEdited = (tab) => tab.editor.area.value !== tab.original;

export class Tabs {
  /** @type {Tab[]} */
  all = [];
  /** @type {Tab | undefined} */
  current;
  #bar = find('tabs', HTMLElement);
  #on;

  /** @param {{ switched: () => void, edited: () => void, moved: (line: number) => void, saved: () => void }} on */
  constructor(on) {
    this.#on = on;
    arrowsMoveAmong(this.#bar, '[role="tab"]');
  }

  /** Each tab has a key of its own, so that two windows do not wipe each other's. */
  async restore() {
    const wanted = sessionStorage.getItem('current');
    for (const key of Object.keys(localStorage).filter((it) => it.startsWith(PREFIX)).sort()) {
      /** @type {Kept} */
      const kept = JSON.parse(localStorage.getItem(key) ?? '');
      const fresh = kept.version && kept.text === kept.original && (await read(kept.name).catch(() => null));
      this.add({ ...kept, ...fresh });
    }
    this.select(this.all.find(({ name }) => name === wanted) ?? this.current);
  }

  /** @param {Kept} kept */
  add({ text, ...kept }) {
    const language = languageOf(kept.name) ?? setup.languages[0];
    const edited = () => {
      this.keep(tab);
      this.draw();
      this.#on.edited();
    };
    const tab = { keepsGoing: language.keepsGoing, ...kept, language, editor: new Editor(text, language, { edited, moved: this.#on.moved }) };
    find('editors', HTMLElement).append(tab.editor.element);
    this.all.push(tab);
    this.keep(tab);
    this.select(tab);
  }

  /** @param {string} name */
  async open(name) {
    const kept = await read(name);
    const open = this.all.find((tab) => tab.name === name);
    if (open && (isEdited(open) || open.version === kept.version)) return this.select(open);
    if (open) this.#remove(open);
    this.add(kept);
  }

  /**
   * @param {Tab | undefined} tab
   * @param {boolean} [keepsFocus]
   */
  select(tab, keepsFocus = false) {
    this.current = tab;
    sessionStorage.setItem('current', tab?.name ?? '');
    this.all.forEach((other) => (other.editor.element.hidden = other !== tab));
    find('welcome', HTMLElement).hidden = Boolean(tab);
    this.draw();
    (keepsFocus ? this.#bar.querySelector('.current')?.querySelector('button') : tab?.editor.area)?.focus();
    this.#bar.querySelector('.current')?.scrollIntoView({ block: 'nearest' });
    this.#on.switched();
  }

  /** @param {Tab} tab */
  keep({ name, original, version, keepsGoing, editor }) {
    try {
      localStorage.setItem(PREFIX + name, JSON.stringify({ name, original, version, keepsGoing, text: editor.area.value }));
    } catch {
      notify(word('NO_STORAGE'), true);
    }
  }

  /**
   * @param {Tab} tab
   * @param {boolean} [overwrite]
   * @returns {Promise<boolean>} Whether it was saved.
   */
  async save(tab, overwrite = false) {
    const [{ name, version }, text] = [tab, tab.editor.area.value];
    try {
      Object.assign(tab, await ask('program', 'PUT', { name, text, version, overwrite }), { original: text });
    } catch (error) {
      if (error instanceof Refusal && error.status === CONFLICT) {
        return Boolean(await choose(name, 'CONFLICT_QUESTION', ['OVERWRITE'])) && this.save(tab, true);
      }
      complain(error);
      return false;
    }
    this.keep(tab);
    this.draw();
    notify(`${word('SAVED')}: ${name}`);
    this.#on.saved();
    return true;
  }

  /** @param {Tab} tab */
  async close(tab) {
    const answer = isEdited(tab) ? await choose(tab.name, 'DISCARD_QUESTION', ['SAVE', 'DISCARD']) : 'DISCARD';
    if (answer === 'DISCARD' || (answer === 'SAVE' && (await this.save(tab)))) this.#remove(tab);
  }

  /** @param {Tab} tab */
  #remove(tab) {
    const position = this.all.indexOf(tab);
    this.all.splice(position, 1);
    tab.editor.element.remove();
    localStorage.removeItem(PREFIX + tab.name);
    this.select(tab === this.current ? (this.all[position] ?? this.all.at(-1)) : this.current);
  }

  draw() {
    this.#bar.replaceChildren(...this.all.map((tab) => {
      const [isCurrent, isUnsaved] = [tab === this.current, isEdited(tab)];
      const tabindex = isCurrent ? '0' : '-1';
      const attributes = { role: 'tab', tabindex, 'aria-selected': String(isCurrent), title: isUnsaved ? word('UNSAVED') : '' };
      const title = make('button', attributes, [`${tab.name}${isUnsaved ? ' •' : ''}`]);
      // A click that no pointer made is the keyboard's.
      title.addEventListener('click', (event) => this.select(tab, event.detail === 0));
      const closer = button({ class: 'close', tabindex, 'aria-label': `${word('CLOSE')} ${tab.name}` }, ['×'], () => this.close(tab));
      return make('div', { class: isCurrent ? 'tab current' : 'tab' }, [title, closer]);
    }));
  }
}

/**
 * @param {string} name
 * @returns {Promise<Kept>}
 */
async function read(name) {
  const { text, version } = await ask(`program?${new URLSearchParams({ name })}`);
  return { name, text, original: text, version };
}
