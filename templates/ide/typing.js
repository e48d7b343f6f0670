/** @file What keys do in a text area beyond typing: indentation. Each edit goes on the browser's own undo stack. */

const STEP = '    ';

/**
 * Replaces the selection. `execCommand` is the only way that can be undone.
 * @param {HTMLTextAreaElement} area
 * @param {string} text
 */
export function type(area, text) {
  area.focus();
  document.execCommand(text === '' ? 'delete' : 'insertText', false, text);
}

/**
 * @param {HTMLTextAreaElement} area
 * @param {[string, string][]} brackets
 */
export function indentAsTyped(area, brackets) {
  // Escape lets the next Tab leave.
  let isEscaping = false;
  area.addEventListener('keydown', (event) => {
    // A dead key or an input method owns the keys until it is done.
    if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey || event.key === 'Shift') return;
    if (event.key === 'Enter') breakLine(area, brackets);
    else if (event.key === 'Tab' && !isEscaping) shift(area, event.shiftKey);
    else return void (isEscaping = event.key === 'Escape');
    event.preventDefault();
  });
  area.addEventListener('input', (event) => {
    const isTyped = event instanceof InputEvent && event.inputType === 'insertText' && event.data?.length === 1;
    // An edit cannot be made while another is being announced.
    if (isTyped) queueMicrotask(() => alignCloser(area, brackets));
  });
}

/**
 * @param {HTMLTextAreaElement} area
 * @returns {number}
 */
function lineStart({ value, selectionStart }) {
  return selectionStart === 0 ? 0 : value.lastIndexOf('\n', selectionStart - 1) + 1;
}

/**
 * @param {string} line
 * @returns {string}
 */
function margin(line) {
  return line.slice(0, line.length - line.trimStart().length);
}

/**
 * @param {HTMLTextAreaElement} area
 * @param {[string, string][]} brackets
 */
function breakLine(area, brackets) {
  const before = area.value.slice(lineStart(area), area.selectionStart);
  const opened = brackets.find(([opener]) => before.trimEnd().endsWith(opener));
  const inner = `\n${margin(before)}${opened ? STEP : ''}`;
  const caret = area.selectionStart + inner.length;
  type(area, opened && area.value.startsWith(opened[1], area.selectionEnd) ? `${inner}\n${margin(before)}` : inner);
  area.setSelectionRange(caret, caret);
}

/**
 * Moves a block's closer, when it is alone on its line, under the line that opened the block.
 * @param {HTMLTextAreaElement} area
 * @param {[string, string][]} brackets
 */
function alignCloser(area, [[opener, closer]]) {
  const [start, caret] = [lineStart(area), area.selectionStart];
  const line = area.value.slice(start, caret);
  if (line.trimStart() !== closer) return;
  let depth = 1;
  const opening = area.value.slice(0, start).split('\n').findLast((earlier) => {
    depth += earlier.split(closer).length - earlier.split(opener).length;
    return depth <= 0;
  });
  if (opening === undefined || margin(opening) === margin(line)) return;
  area.setSelectionRange(start, caret);
  type(area, margin(opening) + closer);
}

/**
 * @param {HTMLTextAreaElement} area
 * @param {boolean} isBackward
 */
function shift(area, isBackward) {
  const { value, selectionStart, selectionEnd } = area;
  if (!isBackward && selectionStart === selectionEnd) return type(area, STEP);
  const start = lineStart(area);
  const end = `${value}\n`.indexOf('\n', Math.max(selectionStart, selectionEnd - 1));
  const lines = value.slice(start, end);
  const shifted = isBackward ? lines.replace(/^( {1,4}|\t)/gm, '') : lines.replace(/^(?=.)/gm, STEP);
  if (shifted === lines) return;
  area.setSelectionRange(start, end);
  type(area, shifted);
  const caret = Math.max(start, selectionStart + shifted.length - lines.length);
  if (selectionStart === selectionEnd) area.setSelectionRange(caret, caret);
  else area.setSelectionRange(start, start + shifted.length);
}
