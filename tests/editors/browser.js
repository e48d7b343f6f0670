// The editor and the report in Chromium. Run by tests/it/ide.rs, in an empty folder.

import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const ENDLESS = 'cartel("dentro")\nnether (Encendido) puerta muro';

const browser = await chromium.launch({ executablePath: process.env.BROWSER });
after(() => browser.close());

async function until(what, holds) {
  for (let tries = 0; tries < 1200; tries++) {
    if (await holds()) return;
    await pause(50);
  }
  assert.fail(`it never happened: ${what}`);
}

async function openEditor(context, locale = 'en-GB') {
  const folder = resolve(mkdtempSync('tareas'));
  const server = spawn(process.env.CRAFT2RS, ['ide', folder, '--no-open', '--port', '0']);
  const [address] = await once(server.stdout, 'data');
  const window = await browser.newContext({ viewport: { width: 1280, height: 720 }, locale });
  const page = await window.newPage();
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error));
  page.on('console', (message) => message.text().includes('Content Security Policy') && troubles.push(message.text()));
  context.after(async () => {
    await window.close();
    server.kill();
    assert.deepEqual(troubles, []);
  });
  await page.goto(String(address).trim());
  await page.locator('#examples button').first().waitFor();
  const area = page.locator('.editor:not([hidden]) textarea');
  const sees = (selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor();
  const create = async (name) => {
    await page.keyboard.press('Alt+n');
    await page.keyboard.type(`${name}\n`);
    await sees('#tabs', name);
  };
  const run = async (program, printed) => {
    await area.fill(program);
    await page.keyboard.press('Control+Enter');
    await sees('#output', printed);
  };
  const caretLine = () => area.evaluate((it) => it.value.slice(0, it.selectionStart).split('\n').length);
  return { folder, server, page, area, sees, create, run, caretLine };
}

function childrenOf({ pid }) {
  return readdirSync('/proc').filter((other) => /^\d+$/.test(other) && status(other)?.parent === String(pid));
}

function status(pid) {
  try {
    const [state, parent] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
    return state === 'Z' ? null : { parent };
  } catch {
    return null;
  }
}

test('a program is written, mended, run, inspected, saved and reopened', async (context) => {
  const { folder, page, area, sees, create, caretLine } = await openEditor(context);
  await create('saludo.mcr');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('libro año = tolva("¿Quién? ")\npalanca $# año > 0 antorcha_redstone puerta\ncartel("<b>Hola", anyo)\nmuro');
  assert.match(await area.inputValue(), /puerta\n {4}cartel.*\nmuro$/);
  await sees('.editor .error', 'anyo');
  await sees('.editor .keyword', 'palanca');
  await page.locator('.problem', { hasText: 'anyo' }).click();
  for (let count = 0; count < 4; count++) await page.keyboard.press('Delete');
  await page.keyboard.type('año');
  await page.locator('.editor .error').waitFor({ state: 'detached' });

  await page.keyboard.press('Control+Enter');
  await sees('#output', '¿Quién?');
  await page.keyboard.type('Íñigo\n');
  await sees('#output', '<b>Hola Íñigo');
  await page.locator('#stop:disabled').waitFor();

  await page.click('[data-panel=symbols]');
  await sees('#panel td', 'Íñigo');
  await page.click('[data-panel=tree]');
  await sees('#panel svg', '<b>Hola');
  const width = async () => (await page.locator('#panel svg').boundingBox()).width;
  const before = await width();
  await page.locator('.zoom button', { hasText: '+' }).click();
  assert.ok((await width()) > before);
  for (const panel of ['rust', 'c']) {
    await page.click(`[data-panel=${panel}]`);
    await page.locator('#panel li', { hasText: 'read_line' }).click();
    assert.equal(await caretLine(), 1);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('ArrowDown');
    await sees('#panel .chosen', '<b>Hola');
  }

  const text = await area.inputValue();
  await page.reload();
  assert.equal(await area.inputValue(), text);
  assert.ok(!existsSync(`${folder}/saludo.mcr`));
  await page.keyboard.press('Control+s');
  await sees('#programs', 'saludo.mcr');
  assert.equal(readFileSync(`${folder}/saludo.mcr`, 'utf8'), text);
  await page.click('.tab .close');
  await page.locator('#welcome').waitFor();
  await page.click('#programs button');
  assert.equal(await area.inputValue(), text);

  writeFileSync(`${folder}/saludo.mcr`, 'ajeno');
  await page.keyboard.press('Control+s');
  await page.locator('#question-dialog[open]').waitFor();
  await page.keyboard.press('Escape');
  assert.equal(readFileSync(`${folder}/saludo.mcr`, 'utf8'), 'ajeno');
});

test('endless programs are capped and stopped', async (context) => {
  const { server, page, sees, create, run } = await openEditor(context);
  await create('bucle.mcr');
  for (const program of [ENDLESS, 'nether (Encendido) cartel("dentro")']) {
    await run(program, 'dentro');
    if (program !== ENDLESS) await page.locator('#output .trouble').waitFor();
    assert.equal(childrenOf(server).length, 1);
    await page.click('#stop');
    await sees('#output', 'Stopped');
    await until('the program ends', () => childrenOf(server).length === 0);
    assert.ok((await page.textContent('#output')).length < 201_000);
  }
});

for (const ending of ['the tab', 'SIGINT', 'SIGKILL']) {
  test(`no program outlives ${ending}`, async (context) => {
    const { server, page, create, run } = await openEditor(context);
    await create('bucle.mcr');
    await run(ENDLESS, 'dentro');
    const [program] = childrenOf(server);
    assert.ok(status(program));
    if (ending === 'the tab') await page.close();
    else server.kill(ending);
    await until('the program ends', () => !status(program));
  });
}

test('JavaCraft keeps going, and a fault links to its line', async (context) => {
  const { page, sees, create, run, caretLine } = await openEditor(context, 'es-GT');
  await create('notas.jc');
  await run('println(nada);\nprintln(1 / 0);\nprintln(3);', 'división entre cero');
  await page.locator('#output .link').last().click();
  assert.equal(await caretLine(), 2);
  await page.click('#locale');
  await sees('#run', 'Run');
});

test('the palette types an operator, accents compose, and both can be undone', async (context) => {
  const { page, area } = await openEditor(context);
  await page.locator('#examples button', { hasText: 'criba.mcr' }).click();
  const example = await area.inputValue();
  await page.locator('#palette button', { hasText: '©µ' }).click();
  const keyboard = await page.context().newCDPSession(page);
  await keyboard.send('Input.imeSetComposition', { text: '´', selectionStart: 1, selectionEnd: 1 });
  await keyboard.send('Input.insertText', { text: 'á' });
  assert.equal(await area.inputValue(), `©µá${example}`);
  for (let count = 0; count < 3; count++) await page.keyboard.press('Control+z');
  assert.equal(await area.inputValue(), example);
});

test('a report marks what a line became', async () => {
  writeFileSync('largo.mcr', Array.from({ length: 1000 }, (_, line) => `cartel("línea", ${line + 1})\n`).join(''));
  execFileSync(process.env.CRAFT2RS, ['report', 'largo.mcr']);
  const page = await browser.newPage();
  await page.goto(pathToFileURL('largo.html').href);
  await page.click('#L900');
  const chosen = await page.locator('li.chosen').allTextContents();
  assert.ok(chosen.length === 3 && chosen.every((line) => line.includes('900')), String(chosen));
});
