/** @file Making and finding elements. Text only ever goes in as text. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {(Node | string)[]} [children]
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, attributes = {}, children = []) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children) element.append(child);
  return element;
}

/**
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 * @param {() => void} action
 * @returns {HTMLButtonElement}
 */
export function button(attributes, children, action) {
  const element = make('button', attributes, children);
  element.addEventListener('click', action);
  return element;
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page lacks #${id}`);
  return element;
}

/**
 * Lets the arrow keys move among the buttons that match `selector`, so that a group takes one press of Tab.
 * @param {HTMLElement} group
 * @param {string} selector
 */
export function arrowsMoveAmong(group, selector) {
  group.addEventListener('keydown', (event) => {
    const buttons = [...group.querySelectorAll('button')].filter((it) => it.matches(selector));
    const [at, step] = [buttons.findIndex((it) => it === event.target), { ArrowLeft: -1, ArrowRight: 1 }[event.key]];
    if (at < 0 || !step) return;
    const next = buttons.at((at + step) % buttons.length);
    next?.focus();
    if (next?.role === 'tab') next.click();
  });
}
