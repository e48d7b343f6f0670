/** @file The panels beside the editor. In each, what comes from the caret's line is marked, and a click goes to its line. */

import { arrowsMoveAmong, button, find, make } from './dom.js';
import { TreeView } from './tree.js';
import { withCode, word } from './words.js';

/** @import { Problem, Study, Table } from './server.js' */

const SYMBOL_COLUMNS = [1, 5, 3, 2, 4];

export class Panels {
  /** The name of the open one. */
  current = sessionStorage.getItem('panel') ?? 'errors';
  /** @type {?Table} The symbols after the last run, while the text is still the one that ran. */
  values = null;
  #body = find('panel', HTMLElement);
  #tabs = find('panel-tabs', HTMLElement);
  #tree = new TreeView();
  #line = 0;
  #goTo;

  /** @param {{ opened: () => void, goTo: (line: number, column?: number) => void }} on */
  constructor(on) {
    this.#goTo = on.goTo;
    arrowsMoveAmong(this.#tabs, '[role="tab"]');
    for (const tab of this.#tabs.querySelectorAll('button')) {
      tab.addEventListener('click', () => {
        this.current = tab.dataset.panel ?? '';
        sessionStorage.setItem('panel', this.current);
        this.clear();
        on.opened();
      });
    }
    this.#body.addEventListener('click', ({ target }) => {
      const line = Number(target instanceof Element && target.closest('[data-line]')?.getAttribute('data-line'));
      // A click that ends a selection is for copying.
      if (!line || !getSelection()?.isCollapsed) return;
      this.#line = line;
      this.#markLine(false);
      on.goTo(line);
    });
    this.clear();
  }

  clear() {
    for (const tab of this.#tabs.querySelectorAll('button')) {
      tab.ariaSelected = String(tab.dataset.panel === this.current);
      tab.tabIndex = tab.dataset.panel === this.current ? 0 : -1;
    }
    find('record-row', HTMLElement).hidden = this.current !== 'symbols';
    this.#body.replaceChildren();
    this.#body.scrollTo(0, 0);
    this.#tree.reset();
  }

  /** @param {?Study} study */
  show(study) {
    const errors = study?.problems.filter(({ isError }) => isError).length ?? 0;
    Object.assign(find('error-count', HTMLElement), { hidden: errors === 0, textContent: errors });
    // While a line is half typed, the last code that there was stays in sight.
    const lastCode = errors > 0 && study?.content.note ? this.#body.querySelector('.code') : null;
    this.#body.classList.toggle('stale', Boolean(lastCode));
    if (lastCode) this.#body.replaceChildren(make('p', { class: 'banner' }, [word('STALE')]), lastCode);
    else this.#body.replaceChildren(...(study ? this.#content(study) : []));
    this.#markLine(true);
  }

  /** @param {number} line */
  follow(line) {
    if (line === this.#line) return;
    this.#line = line;
    this.#markLine(true);
  }

  /** @param {boolean} reveals */
  #markLine(reveals) {
    this.#body.querySelectorAll('.chosen').forEach((old) => old.classList.remove('chosen'));
    const matches = this.#line > 0 ? [...this.#body.querySelectorAll(`[data-line="${this.#line}"]`)] : [];
    matches.forEach((match) => match.classList.add('chosen'));
    if (!reveals || matches.length === 0) return;
    if (this.current === 'tree') return this.#tree.reveal(matches[0]);
    const [box, frame] = [matches[0].getBoundingClientRect(), this.#body.getBoundingClientRect()];
    if (box.top < frame.top || box.bottom > frame.bottom) this.#body.scrollTop += box.top - frame.top - frame.height / 3;
  }

  /**
   * @param {Study} study
   * @returns {Node[]}
   */
  #content({ problems, content: { note: reason, table, tree, code } }) {
    if (this.current === 'errors') return problems.length > 0 ? problems.map((it) => this.#problem(it)) : [note(word('NO_ERRORS'))];
    if (table) return [table.rows.length > 0 ? symbols(this.values ?? table, table.headings) : note(word('NO_SYMBOLS'))];
    if (tree) return this.#tree.show(tree);
    if (!code) return [note(reason ?? '')];
    const lines = code.map(([line, text]) => make('li', { 'data-line': String(line) }, [text]));
    return [make('ol', { class: 'code' }, lines), note(word('WITHOUT_RUNTIME'))];
  }

  /**
   * @param {Problem} problem
   * @returns {Node}
   */
  #problem({ line, start, isError, kind, message, help }) {
    const parts = [make('small', {}, [`${word('LINE')} ${line} · ${kind}`]), ...withCode(message), make('em', {}, withCode(help ?? ''))];
    return button({ class: isError ? 'problem' : 'problem mild' }, parts, () => this.#goTo(line, start));
  }
}

/**
 * @param {string} text
 * @returns {Node}
 */
function note(text) {
  return make('p', { class: 'note' }, [text]);
}

/**
 * To fit the panel, the value comes beside the name, and a row's number and position are left out.
 * @param {Table} table
 * @param {string[]} headings
 * @returns {Node}
 */
function symbols({ rows }, headings) {
  /** @type {(tag: 'th' | 'td', cells: string[]) => Node[]} */
  const cells = (tag, all) => SYMBOL_COLUMNS.map((column) => make(tag, {}, [make('div', {}, [all[column]])]));
  const body = rows.map(([line, row]) => make('tr', { 'data-line': String(line) }, cells('td', row)));
  return make('table', {}, [make('thead', {}, [make('tr', {}, cells('th', headings))]), make('tbody', {}, body)]);
}
