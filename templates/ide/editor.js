/** @file A text area over a coloured copy of its text, with line numbers and underlined errors. */

import { make } from './dom.js';
import { indentAsTyped } from './typing.js';
import { word } from './words.js';

/**
 * @import { Language, Study } from './server.js'
 * @typedef {[start: number, end: number, style: string]} Mark
 * @typedef {{ text: string, marks: Mark[], item: HTMLLIElement }} Row
 */

export class Editor {
  /** @type {Row[]} */
  #rows = [];
  #list = make('ol', { class: 'code' });
  #backdrop = make('div', { class: 'backdrop', 'aria-hidden': 'true' }, [this.#list]);
  area = make('textarea', { wrap: 'off', spellcheck: 'false', autocapitalize: 'off', 'aria-label': word('EDITOR_HELP') });
  element = make('div', { class: 'editor' }, [this.#backdrop, this.area]);

  /**
   * @param {string} text
   * @param {Language} language
   * @param {{ edited: () => void, moved: (line: number) => void }} on
   */
  constructor(text, language, on) {
    const { area } = this;
    area.value = text;
    area.setSelectionRange(0, 0);
    indentAsTyped(area, language.brackets);
    this.#follow();
    area.addEventListener('input', () => {
      this.#follow();
      on.edited();
    });
    area.addEventListener('scroll', () => this.#backdrop.scrollTo(area.scrollLeft, area.scrollTop));
    for (const name of ['selectionchange', 'keyup', 'click', 'focus']) {
      area.addEventListener(name, () => {
        this.#list.querySelector('.chosen')?.classList.remove('chosen');
        this.#rows[this.line - 1]?.item.classList.add('chosen');
        on.moved(this.line);
      });
    }
  }

  /** The caret's, from 1. */
  get line() {
    return this.area.value.slice(0, this.area.selectionStart).split('\n').length;
  }

  /**
   * @param {number} line
   * @param {number} [column] By default, where the line's text starts.
   */
  goTo(line, column) {
    const row = this.#rows[Math.min(line, this.#rows.length) - 1];
    const start = this.#rows.slice(0, this.#rows.indexOf(row)).reduce((sum, { text }) => sum + text.length + 1, 0);
    const caret = start + (column ?? row.text.length - row.text.trimStart().length);
    const { area } = this;
    area.setSelectionRange(caret, caret);
    area.blur();
    area.focus({ preventScroll: true });
    const top = row.item.offsetTop;
    if (top < area.scrollTop || top + 2 * row.item.offsetHeight > area.scrollTop + area.clientHeight) {
      area.scrollTop = top - area.clientHeight / 3;
    }
  }

  /** @param {Study} study Of the text as it is now. */
  paint({ colours, problems }) {
    /** @type {Mark[][]} */
    const marks = this.#rows.map(() => []);
    for (const [line, ...mark] of colours) marks[line]?.push(mark);
    for (const { line, start, end, isError } of problems) {
      marks[line - 1]?.push([start, Math.max(end, start + 1), isError ? 'error' : 'warning']);
    }
    this.#rows.forEach((row, index) => {
      if (String(row.marks) !== String(marks[index])) draw(Object.assign(row, { marks: marks[index] }));
    });
  }

  /** Redraws the lines that have changed. Until new colours come, an edited line keeps its old ones. */
  #follow() {
    const [lines, rows] = [this.area.value.split('\n'), this.#rows];
    const shared = Math.min(lines.length, rows.length);
    let [head, tail] = [0, 0];
    while (head < shared && lines[head] === rows[head].text) head++;
    while (head + tail < shared && lines.at(-1 - tail) === rows.at(-1 - tail)?.text) tail++;
    const [old, after] = [rows.slice(head, rows.length - tail), rows.slice(rows.length - tail)];
    const fresh = lines.slice(head, lines.length - tail).map((text, index) => ({ text, marks: old[index]?.marks ?? [], item: make('li') }));
    old.forEach(({ item }) => item.remove());
    for (const row of fresh) {
      draw(row);
      this.#list.insertBefore(row.item, after[0]?.item ?? null);
    }
    this.#rows = rows.slice(0, head).concat(fresh, after);
  }
}

/** @param {Row} row */
function draw({ text, marks, item }) {
  // What is missing at the end of a line is marked on a blank after it.
  const padded = `${text}\u00A0`;
  const cuts = [...new Set([0, padded.length, ...marks.flatMap(([start, end]) => [start, end])])].sort((a, b) => a - b);
  item.replaceChildren();
  cuts.slice(1).forEach((end, index) => {
    const styles = marks.filter((mark) => mark[0] <= cuts[index] && end <= mark[1]).map((mark) => mark[2]);
    const piece = padded.slice(cuts[index], end);
    item.append(styles.length > 0 ? make('span', { class: styles.join(' ') }, [piece]) : piece);
  });
  item.classList.toggle('has-error', marks.some((mark) => mark[2] === 'error'));
}
