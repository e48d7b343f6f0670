/** @file The syntax tree, which is dragged and zoomed with the mouse or the keyboard. */

import { button, make } from './dom.js';
import { word } from './words.js';

const ZOOM_STEP = 1.25;
const [SMALLEST, LARGEST] = [0.1, 4];
const KEY_STEP = 60;

/** @type {Record<string, [number, number] | undefined>} */
const ARROWS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

export class TreeView {
  #view = { x: 0, y: 0, scale: 1 };
  #viewport = make('div', { class: 'viewport', tabindex: '0', 'data-tip': 'TREE' });

  constructor() {
    const viewport = this.#viewport;
    viewport.addEventListener('pointermove', (event) => {
      if (event.buttons !== 1) return;
      viewport.setPointerCapture(event.pointerId);
      this.#pan(event.movementX, event.movementY);
    });
    viewport.addEventListener('wheel', (event) => {
      event.preventDefault();
      const { left, top } = viewport.getBoundingClientRect();
      if (event.ctrlKey) this.#zoom(ZOOM_STEP ** -Math.sign(event.deltaY), event.clientX - left, event.clientY - top);
      else this.#pan(-event.deltaX, -event.deltaY);
    }, { passive: false });
    viewport.addEventListener('keydown', ({ key }) => {
      const [x, y] = ARROWS[key] ?? [0, 0];
      this.#pan(x * KEY_STEP, y * KEY_STEP);
      if (key === '+' || key === '-') this.#zoom(key === '+' ? ZOOM_STEP : 1 / ZOOM_STEP);
    });
  }

  /**
   * @param {string} svg Made by craft2rs, with the program's text escaped.
   * @returns {Node[]}
   */
  show(svg) {
    this.#viewport.replaceChildren(new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement);
    this.#pan(0, 0);
    /** @type {(sign: string, name: string, action: () => void) => Node} */
    const control = (sign, name, action) => button({ title: word(name), 'aria-label': word(name) }, [sign], action);
    return [this.#viewport, make('div', { class: 'zoom' }, [
      control('−', 'ZOOM_OUT', () => this.#zoom(1 / ZOOM_STEP)),
      control('+', 'ZOOM_IN', () => this.#zoom(ZOOM_STEP)),
      control('⌂', 'ZOOM_RESET', () => this.reset()),
    ])];
  }

  reset() {
    this.#view = { x: 0, y: 0, scale: 1 };
    this.#pan(0, 0);
  }

  /** @param {Element} node */
  reveal(node) {
    const [box, frame] = [node.getBoundingClientRect(), this.#viewport.getBoundingClientRect()];
    const isInside = box.top >= frame.top && box.bottom <= frame.bottom && box.left >= frame.left && box.right <= frame.right;
    if (!isInside) this.#pan(Math.min(frame.left + frame.width / 8 - box.left, -this.#view.x), Math.min(frame.top + frame.height / 3 - box.top, -this.#view.y));
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  #pan(right, down) {
    const view = Object.assign(this.#view, { x: this.#view.x + right, y: this.#view.y + down });
    this.#viewport.querySelector('svg')?.style.setProperty('transform', `translate(${view.x}px, ${view.y}px) scale(${view.scale})`);
  }

  /**
   * The point at `x` and `y` stays where it is.
   * @param {number} factor
   * @param {number} [x]
   * @param {number} [y]
   */
  #zoom(factor, x = 0, y = 0) {
    const view = this.#view;
    const change = Math.min(Math.max(view.scale * factor, SMALLEST), LARGEST) / view.scale;
    view.scale *= change;
    this.#pan((x - view.x) * (1 - change), (y - view.y) * (1 - change));
  }
}
