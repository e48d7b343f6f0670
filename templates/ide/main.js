/** @file Joins the parts of the editor's page. */

import { Console } from './console.js';
import { askForName } from './dialogs.js';
import { arrowsMoveAmong, button, find, make } from './dom.js';
import { Panels } from './panels.js';
import { ask, languageOf, setup } from './server.js';
import { Tabs } from './tabs.js';
import { type } from './typing.js';
import { complain, locale, notify, switchLocale, translatePage, word } from './words.js';

/** A pause in typing of this many ms is when the text is studied. */
const PAUSE = 120;

const keepGoing = find('keep-going', HTMLInputElement);
const terminal = new Console();
const panels = new Panels({ opened: () => study(0), goTo: (line, column) => tabs.current?.editor.goTo(line, column) });
const tabs = new Tabs({
  switched() {
    panels.values = null;
    panels.clear();
    drawControls();
    study(0);
  },
  edited() {
    panels.values = null;
    notify('');
    study(PAUSE);
  },
  moved: (line) => panels.follow(line),
  saved: listPrograms,
});

/** @type {string[]} */
let programs = [];
let studying = new AbortController();

/** @param {number} delay */
async function study(delay) {
  studying.abort();
  studying = new AbortController();
  const [{ signal }, tab] = [studying, tabs.current];
  await new Promise((resolve) => setTimeout(resolve, delay));
  try {
    const found = tab && (await ask('study', 'POST', { name: tab.name, text: tab.editor.area.value, locale, panel: panels.current }, signal));
    if (signal.aborted) return;
    tab?.editor.paint(found);
    panels.show(found ?? null);
  } catch (error) {
    if (!signal.aborted) complain(error);
  }
}

function run() {
  const tab = tabs.current;
  if (!tab) return;
  const text = tab.editor.area.value;
  const request = { name: tab.name, text, locale, keepGoing: keepGoing.checked, recordValues: find('record-values', HTMLInputElement).checked };
  terminal.run(request, {
    goTo(line) {
      if (tab !== tabs.current && tabs.all.includes(tab)) tabs.select(tab);
      tab.editor.goTo(line);
    },
    valued(symbols) {
      if (tab !== tabs.current || text !== tab.editor.area.value) return;
      panels.values = symbols;
      study(0);
    },
  });
}

async function create() {
  const name = await askForName([...programs, ...tabs.all.map((tab) => tab.name)]);
  if (name) tabs.add({ name, text: languageOf(name)?.starter ?? '', original: null, version: null });
}

function save() {
  if (tabs.current) tabs.save(tabs.current);
}

/**
 * It opens under a name that no program of the user's has.
 * @param {string} name
 * @param {string} text
 */
function openExample(name, text) {
  const open = tabs.all.find((tab) => tab.original === text && !tab.version);
  if (open) return tabs.select(open);
  let free = name;
  for (let number = 2; programs.includes(free) || tabs.all.some((tab) => tab.name === free); number++) free = name.replace('.', `${number}.`);
  tabs.add({ name: free, text, original: text, version: null });
}

async function listPrograms() {
  const found = await ask('programs').catch(complain);
  if (!found || (found.length > 0 && String(found) === String(programs))) return;
  programs = found;
  const items = programs.map((name) => make('li', {}, [button({ title: name }, [name], () => tabs.open(name).catch(complain))]));
  const none = make('li', { class: 'note', 'data-word': 'NO_PROGRAMS' }, [word('NO_PROGRAMS')]);
  find('programs', HTMLElement).replaceChildren(...(items.length > 0 ? items : [none]));
}

function drawControls() {
  const tab = tabs.current;
  find('save', HTMLButtonElement).disabled = find('run', HTMLButtonElement).disabled = keepGoing.disabled = !tab;
  keepGoing.checked = tab?.keepsGoing ?? false;
  document.title = tab ? `${tab.name} · craft2rs` : 'craft2rs';
  const keys = (tab?.language.operators ?? []).map(({ sign, meaning }, position) => {
    const attributes = { title: meaning[locale], 'aria-label': meaning[locale], tabindex: position === 0 ? '0' : '-1' };
    return button(attributes, [sign], () => tab && type(tab.editor.area, sign));
  });
  Object.assign(find('palette', HTMLElement), { hidden: keys.length === 0 }).replaceChildren(...keys);
}

function changeLocale() {
  switchLocale();
  translatePage();
  notify('');
  tabs.select(tabs.current);
}

function changeTheme() {
  const isDark = (localStorage.getItem('theme') ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : '')) === 'dark';
  document.documentElement.dataset.theme = isDark ? 'light' : 'dark';
  localStorage.setItem('theme', document.documentElement.dataset.theme);
}

const stop = () => terminal.stop();
for (const [id, action] of Object.entries({ new: create, first: create, save, run, stop, locale: changeLocale, theme: changeTheme })) {
  find(id, HTMLElement).addEventListener('click', action);
}

document.addEventListener('keydown', (event) => {
  // AltGr, which types `@` and `#` on a Spanish keyboard, may come as Ctrl and Alt together.
  const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
  const isNew = event.altKey && !event.ctrlKey && event.key === 'n';
  const action = isNew ? create : isCommand && { s: save, enter: run, '.': stop }[event.key.toLowerCase()];
  if (!action || document.querySelector('dialog[open]')) return;
  event.preventDefault();
  action();
});

keepGoing.addEventListener('change', () => tabs.current && tabs.keep(Object.assign(tabs.current, { keepsGoing: keepGoing.checked })));
window.addEventListener('focus', listPrograms);
arrowsMoveAmong(find('palette', HTMLElement), 'button');
document.documentElement.dataset.theme = localStorage.getItem('theme') ?? '';
find('examples', HTMLElement).append(...setup.examples.map(([name, text]) => (
  make('li', {}, [button({ title: languageOf(name)?.title ?? '' }, [name], () => openExample(name, text))])
)));
translatePage();
await listPrograms();
await tabs.restore();
