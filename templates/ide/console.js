/** @file Runs a program, shows what it prints, and passes it what the user types. src/ide/run.rs is the other end. */

import { button, find, make } from './dom.js';
import { withCode, word } from './words.js';

/**
 * @import { Problem, Table } from './server.js'
 * @typedef {{ line: number, message: string }} Located
 * @typedef {{ problems?: Problem[], capped?: true, ended?: string, fault?: ?Located, complaint?: ?string, symbols?: Table }} News
 * @typedef {{ goTo: (line: number) => void, valued: (symbols: Table) => void }} Listener
 */

export class Console {
  /** @type {?WebSocket} */
  #socket = null;
  #output = find('output', HTMLElement);
  #input = find('input', HTMLInputElement);

  constructor() {
    this.#output.append(make('span', { class: 'remark', 'data-word': 'CONSOLE_HINT' }));
    this.#input.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' || event.isComposing || event.ctrlKey || event.metaKey) return;
      const line = `${this.#input.value}\n`;
      this.#input.value = '';
      this.#socket?.send(line);
      this.#add(make('span', { class: 'typed' }, [line]));
    });
    find('end-input', HTMLElement).addEventListener('click', () => {
      this.#socket?.send('');
      find('input-row', HTMLElement).hidden = true;
    });
  }

  /**
   * @param {object} request
   * @param {Listener} on
   */
  run(request, on) {
    this.stop();
    this.#output.replaceChildren();
    const socket = new WebSocket(new URL('api/run', location.href.replace('http', 'ws')));
    const decoder = new TextDecoder();
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => socket.send(JSON.stringify(request));
    socket.onclose = () => this.#end('OFFLINE');
    socket.onmessage = ({ data }) => {
      if (typeof data === 'string') this.#hear(JSON.parse(data), on);
      else this.#add(decoder.decode(data, { stream: true }));
    };
    this.#socket = socket;
    find('stop', HTMLButtonElement).disabled = false;
  }

  stop() {
    this.#end('STOPPED');
  }

  /**
   * @param {News} news
   * @param {Listener} on
   */
  #hear({ problems, capped, ended, fault, complaint, symbols }, on) {
    for (const { line, message } of [...(problems ?? []).filter(({ isError }) => isError), ...(fault ? [fault] : [])]) {
      const link = button({ class: 'link' }, [`${word('LINE')} ${line}:`], () => on.goTo(line));
      this.#add(make('span', { class: 'trouble' }, [link, ...withCode(message)]));
    }
    if (problems) {
      find('input-row', HTMLElement).hidden = false;
      this.#input.focus();
    }
    if (capped) this.#add(make('span', { class: 'trouble' }, [word('CAPPED')]));
    if (complaint) this.#add(make('span', { class: 'trouble' }, withCode(complaint)));
    if (symbols) on.valued(symbols);
    if (ended) this.#end(ended === 'refused' ? 'NOT_RUN' : 'FINISHED');
  }

  /** @param {string} remark */
  #end(remark) {
    if (!this.#socket) return;
    Object.assign(this.#socket, { onclose: null, onmessage: null }).close();
    this.#socket = null;
    const stop = find('stop', HTMLButtonElement);
    if (document.activeElement === this.#input || document.activeElement === stop) {
      document.querySelector('.editor:not([hidden])')?.querySelector('textarea')?.focus({ preventScroll: true });
    }
    stop.disabled = find('input-row', HTMLElement).hidden = true;
    this.#add(make('span', { class: 'remark' }, withCode(word(remark))));
  }

  /** @param {Node | string} piece */
  #add(piece) {
    this.#output.append(piece);
    this.#output.scrollTop = this.#output.scrollHeight;
  }
}
