// Works a page with a <scene-editor> as a person would: by the names of its controls, the mouse and the keys.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/static-server.mjs';

export const DESKTOP = { width: 1280, height: 800 };

export const editorPage = (attributes = '') => `<meta name="viewport" content="width=device-width">
  <style>body { margin: 0 }</style><script type="module" src="/editor.js"></script>
  <main><h1 style="position: absolute; opacity: 0">Editor</h1><scene-editor ${attributes}></scene-editor></main>`;

export const scene = (objects) =>
  `<scene-player width="600" height="400" background="white">\n${objects.replace(/^ */gm, '  ')}\n</scene-player>\n`;

/** Runs in the page. The accessibility tree would be the better source, but asking it takes ten times as long. */
function findControl(name) {
  const root = document.querySelector('scene-editor').shadowRoot;
  const top = root.querySelector('dialog[open], :popover-open') ?? root;
  const nameOf = (control) =>
    control.ariaLabel ??
    (
      control.labels?.[0]?.querySelector('span') ??
      control.labels?.[0] ??
      control.querySelector('b:not(.count), .name, span:not(.fold)') ??
      control
    ).textContent;
  const controls = top.querySelectorAll('button, input, select, textarea, summary, [role=treeitem]');
  return [...controls].find((control) => {
    const own = (
      control.role === 'menuitem'
        ? control.textContent.replace(control.lastElementChild.textContent, '')
        : nameOf(control)
    ).trim();
    return (
      control.checkVisibility() && (own === name || (name.endsWith('*') && own.startsWith(name.slice(0, -1))))
    );
  });
}

export async function driverOf(page) {
  await page.waitForFunction(() => document.querySelector('scene-editor')?.ready?.then(() => true), {
    polling: 50,
  });
  await page.evaluate(() => {
    Object.assign(window, { editor: document.querySelector('scene-editor'), changes: 0, downloads: [] });
    window.editor.addEventListener('change', () => window.changes++);
    const { createObjectURL } = URL;
    URL.createObjectURL = (file) => (file.name && window.downloads.push(file), createObjectURL(file));
  });
  const settle = () =>
    page.evaluate(() => window.editor.ready.then(() => new Promise(requestAnimationFrame)));
  const find = async (name) =>
    (
      await page
        .waitForFunction(findControl, { timeout: 10_000, polling: 50 }, name)
        .catch(() => assert.fail(`There is no "${name}"`))
    ).asElement();
  const holding = async (keys, act) => {
    for (const key of keys) await page.keyboard.down(key);
    await act();
    for (const key of keys) await page.keyboard.up(key);
    await settle();
  };
  /** From the stage to the page. */
  const at = (point) =>
    page.evaluate(([x, y]) => {
      const [start, end] = [0, 1000].map((place) =>
        window.editor.player.toScene({ clientX: place, clientY: place }),
      );
      const scale = 1000 / (end.x - start.x);
      return [(x - start.x) * scale, (y - start.y) * scale];
    }, point);
  const dragOnPage = (from, to, ...keys) =>
    holding(keys, async () => {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 3 });
      await page.mouse.up();
    });
  const middleOf = async (selector) => {
    const { x, y, width, height } = await (await page.$(`scene-editor >>> ${selector}`)).boundingBox();
    return [x + width / 2, y + height / 2];
  };
  const press = async (name) => {
    const control = await find(name);
    await (page.viewport().hasTouch ? control.tap() : control.click());
    await settle();
  };
  const keys = async (...all) => {
    for (const names of all.map((each) => each.split('+')))
      await holding(names.slice(0, -1), () => page.keyboard.press(names.at(-1)));
  };

  return {
    ...{ page, settle, find, at, press, keys, middleOf, dragOnPage },
    // With `visible` it polls, and so sees changes inside a shadow root.
    waitFor: (selector) => page.waitForSelector(`scene-editor >>> ${selector}`, { visible: true }),
    read: (expression) => page.evaluate(expression),
    value: () => page.evaluate(() => window.editor.value),
    selection: () => page.evaluate(() => window.editor.selection),
    /** How many `change` events there were since this was last asked. */
    changes: () => page.evaluate(() => [window.changes, (window.changes = 0)][0]),
    text: (selector) =>
      page.$eval(`scene-editor >>> ${selector}`, (node) => node.textContent.replace(/\s+/g, ' ').trim()),
    async open(value, selection = []) {
      await page.evaluate(
        (text, ids) => Object.assign(window.editor, { value: '' }, { value: text, selection: ids }).focus(),
        value,
        selection,
      );
      await page.evaluate(() => (window.changes = 0));
      await settle();
    },
    async select(...ids) {
      await page.evaluate((all) => Object.assign(window.editor, { selection: all }).focus(), ids);
      await settle();
    },
    bounds: (id) =>
      page.evaluate((name) => {
        const { x, y, width, height } = window.editor.player.getObject(name).getBounds();
        return [x, y, width, height];
      }, id),
    click: async (point, ...held) => holding(held, async () => page.mouse.click(...(await at(point)))),
    doubleClick: async (point) =>
      holding([], async () => page.mouse.click(...(await at(point)), { count: 2 })),
    drag: async (from, to, ...held) => dragOnPage(await at(from), await at(to), ...held),
    dragHandle: async (name, to, ...held) =>
      dragOnPage(await middleOf(`[data-handle="${name}"]`), await at(to), ...held),
    async fill(name, text) {
      await press(name);
      await holding(['Control'], () => page.keyboard.press('a'));
      await page.keyboard.type(text);
      await keys('Tab');
    },
    /** Opens a list by keyboard, and types the first letters of an option. */
    async pick(name, letters) {
      const select = await find(name);
      await select.focus();
      const steps = await select.evaluate(
        (list, start) => [...list.options].findIndex(({ text }) => text.startsWith(start)),
        letters,
      );
      assert.ok(steps >= 0, `"${name}" has no "${letters}"`);
      await keys('Space');
      await page.keyboard.type(letters);
      await keys('Enter');
    },
    async choose(name, ...files) {
      const [chooser] = await Promise.all([page.waitForFileChooser(), press(name)]);
      await page.evaluate(() => (window.changes = 0));
      await chooser.accept(files.map((file) => join(ROOT, file)));
      await page.waitForFunction(
        () => window.changes > 0 && !window.editor.shadowRoot.querySelector('progress'),
        { polling: 50 },
      );
      await settle();
    },
    /** Presses a button of the export dialog, and gives the file that it has made. */
    async download(name) {
      await press(name);
      await page.waitForFunction(() => !window.editor.shadowRoot.querySelector('dialog progress'), {
        polling: 50,
        timeout: 120_000,
      });
      const file = await page.evaluate(async () => {
        const [made] = window.downloads.splice(0);
        return made && { name: made.name, data: new Uint8Array(await made.arrayBuffer()).toBase64() };
      });
      return file && { name: file.name, bytes: Buffer.from(file.data, 'base64') };
    },
    async violations() {
      if (!(await page.evaluate(() => 'axe' in window)))
        await page.evaluate(readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8'));
      const { violations } = await page.evaluate(() =>
        window.axe.run({ resultTypes: ['violations'], iframes: false }),
      );
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 120)} ${node.failureSummary}`),
      );
    },
  };
}

export function assertNear(found, expected, tolerance = 1) {
  assert.ok(
    expected.every((value, i) => Math.abs(found[i] - value) <= tolerance),
    `${found.map((value) => +value.toFixed(2))} is not ${expected}`,
  );
}
