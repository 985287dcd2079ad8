// The gallery's editor, used as a person would, on the built files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { IMPORT_MAP, allSettled, usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5 });
const STORY = readFileSync(new URL('../../stories/scenes/flow-chart.html', import.meta.url), 'utf8');

let count = 0;

const tool = (page, name) =>
  page.waitForFunction(
    (start) => {
      const root = document.querySelector('scene-diagram-toolbar').shadowRoot;
      return [...(root.querySelector(':popover-open') ?? root).querySelectorAll('button')].find((button) =>
        (button.title || button.textContent).startsWith(start),
      );
    },
    {},
    name,
  );

/** Keeps what the page offers to download. */
function catchDownloads() {
  window.downloads = {};
  HTMLAnchorElement.prototype.click = function () {
    window.downloads[this.download] = fetch(this.href).then(async (file) => [
      ...new Uint8Array(await file.arrayBuffer()),
    ]);
  };
}

async function openEditor(markup = STORY, viewport = { width: 800, height: 700 }) {
  const page = await site.open(
    `<meta name="viewport" content="width=device-width"><body style="margin: 0">${IMPORT_MAP}${markup.replace('persist="', `$&${count++}`)}`,
    {
      viewport,
      prepare: (it) => it.evaluateOnNewDocument(catchDownloads),
    },
  );
  await allSettled(page);
  return page;
}

async function press(page, ...keys) {
  for (const key of keys) {
    const [main, modifier] = key.split('+').reverse();
    if (modifier) await page.keyboard.down(modifier);
    await page.keyboard.press(main);
    if (modifier) await page.keyboard.up(modifier);
  }
}

const chartOf = (page) => page.$eval('#chart', (chart) => chart.toJSON());

/** Each link, in words. */
function summaryOf({ objects }) {
  const headingOf = (name) => objects.find(({ id }) => id === name).props.heading;
  return objects
    .filter(({ type }) => type === 'link')
    .map(({ props }) =>
      [headingOf(props.from), props.label, headingOf(props.to)].filter(Boolean).join(' > '),
    );
}

async function reloadAndExport(page, use) {
  const built = await chartOf(page);
  assert.deepEqual(summaryOf(built), ['Mix > Smooth?', 'Smooth? > yes > Bake']);
  assert.equal(built.objects.length, 5);
  await page.reload();
  await allSettled(page);
  assert.deepEqual(await chartOf(page), built);

  async function download(type) {
    await use('Export and open', `${type.toUpperCase()} picture`);
    await page.waitForFunction((name) => name in window.downloads, {}, `chart.${type}`);
    return Buffer.from(await page.evaluate((name) => window.downloads[name], `chart.${type}`));
  }
  const [svg, png] = [String(await download('svg')), PNG.sync.read(await download('png'))];
  assert.deepEqual(svg.match(/[^>]+(?=<\/text>)/g), ['Mix', 'Smooth?', 'Bake', 'yes']);
  const [left, top, width, height] = /viewBox="(.*?)"/.exec(svg)[1].split(' ').map(Number);
  assert.deepEqual([png.width, png.height], [2 * width, 2 * height]);
  const { x, y } = built.objects.find(({ props }) => props.entity === 'diamond').props;
  const start = ((y + 20 - top) * 2 * png.width + (x + 80 - left) * 2) * 4;
  assert.deepEqual([...png.data.subarray(start, start + 3)], [0xff, 0xf0, 0xe3]);
}

it('builds a chart by mouse, has it after a reload, and exports it', async () => {
  const page = await openEditor();
  const stage = await (await page.$('scene-player')).boundingBox();
  const moveTo = async ([x, y]) => {
    await page.mouse.move(stage.x + x, stage.y + y, { steps: 2 });
    await allSettled(page);
  };
  async function drag(from, to) {
    await moveTo(from);
    await page.mouse.down();
    await moveTo(to);
    await page.mouse.up();
  }
  async function rename([x, y], text) {
    await page.mouse.click(stage.x + x, stage.y + y, { count: 2 });
    await page.keyboard.type(`${text}\n`);
  }
  const use = async (...names) => {
    for (const name of names) await (await tool(page, name)).click();
  };
  await page.keyboard.down('Shift');
  await drag([26, 26], [774, 470]);
  await page.keyboard.up('Shift');
  await use('Delete');
  await page.$eval('#chart', (chart) => chart.setProps({ zoom: 1, 'pan-x': 0, 'pan-y': 0 }));

  for (const [entity, x, heading] of [
    ['Step', 120, 'Mix'],
    ['Choice', 400, 'Smooth?'],
    ['Start or end', 680, 'Bake'],
  ]) {
    await use(entity);
    const box = await page.$eval('#chart', (chart) => chart.lastElementChild.getBounds());
    await drag([box.x + box.width / 2, box.y + box.height / 2], [x, 110]);
    await rename([x, 110], heading);
  }
  for (const x of [120, 400]) {
    await moveTo([x, 110]);
    await drag([x + 76, 110], [x + 280, 110]);
  }
  await rename([540, 110], 'yes');
  await reloadAndExport(page, use);
});

it('builds the same chart by keyboard alone', async () => {
  const page = await openEditor();
  const tabTo = async (isThere, key = 'Tab') => {
    for (let presses = 0; !(await isThere()); presses++) {
      assert.ok(presses < 30, 'Tab never got there');
      await press(page, key);
    }
  };
  const focusedName = () =>
    page.$eval('scene-player', ({ shadowRoot }) => shadowRoot.activeElement?.getAttribute('aria-label'));
  const tabToObject = (name, key) => tabTo(async () => (await focusedName()) === name, key);
  async function use(...names) {
    const focusedTool = () =>
      page.$eval(
        'scene-diagram-toolbar',
        ({ shadowRoot: { activeElement } }) => activeElement?.title || activeElement?.textContent,
      );
    await tabTo(
      focusedTool,
      (await page.evaluate(() => document.activeElement === document.body)) ? 'Tab' : 'Shift+Tab',
    );
    for (const name of names) {
      await tabTo(async () => (await focusedTool()) === name, 'ArrowDown');
      await press(page, 'Enter');
    }
  }
  await tabToObject('Canvas');
  await press(page, 'Control+a', 'Delete');

  for (const [entity, heading] of [
    ['Step', 'Mix'],
    ['Choice', 'Smooth?'],
    ['Start or end', 'Bake'],
  ]) {
    await use(entity);
    await press(page, 'F2');
    await page.keyboard.type(`${heading}\n`);
  }
  await press(page, 'Shift+ArrowRight', 'Alt+ArrowRight');
  await tabToObject('Mix', 'Shift+Tab');
  await press(page, 'c', 'Enter', 'Tab', 'c');
  await tabTo(() =>
    page.$eval('scene-player', ({ shadowRoot }) =>
      shadowRoot.querySelector('.announcer').textContent.startsWith('Bake'),
    ),
  );
  await press(page, 'Enter');
  await tabToObject('Link from Smooth? to Bake');
  await press(page, 'F2');
  await page.keyboard.type('yes\n');
  const { objects } = await chartOf(page);
  await use('Arrange', 'From left to right');
  await page.waitForFunction(
    (x) => document.querySelector('[entity=ellipse]').x !== x,
    {},
    objects[2].props.x,
  );
  await press(page, 'Control+z');
  assert.deepEqual((await chartOf(page)).objects, objects);
  await reloadAndExport(page, use);
});

it('is a whole editor from two tags, by touch at 390 px, and can undo opening a file', async () => {
  const markup =
    '<script type="module" src="/auto.js"></script><scene-diagram-toolbar></scene-diagram-toolbar><scene-player label="Chart"></scene-player>';
  const page = await openEditor(markup, { width: 390, height: 700, hasTouch: true, isMobile: true });
  const use = async (...names) => {
    for (const name of names) await (await tool(page, name)).tap();
    await allSettled(page);
  };
  const isOff = async (name) => (await tool(page, name)).evaluate((button) => button.ariaDisabled === 'true');
  const objects = () =>
    page.$eval('scene-viewport', (chart) => chart.toJSON().objects.map(({ props }) => props));
  const { y: top } = await (await page.$('scene-player')).boundingBox();
  async function drag([x, y], [toX, toY]) {
    const finger = await page.touchscreen.touchStart(x, top + y);
    for (const share of [0.5, 1]) await finger.move(x + share * (toX - x), top + y + share * (toY - y));
    await finger.end();
    await allSettled(page);
  }
  assert.deepEqual([await isOff('Undo'), await isOff('Delete')], [true, true]);
  await use('Step');
  const [{ x, y }] = await objects();
  // Near its edge, where a port is.
  await drag([x + 80, y + 8], [x + 80, y - 152]);
  await use('Choice', 'Colour', 'Green');
  await page.touchscreen.tap(x + 80, top + y - 130);
  await allSettled(page);
  await drag([x + 80, y - 100 + 14], [x + 80, y + 30]);
  await use('Note', 'Delete');
  const built = await objects();
  assert.deepEqual(
    built.map((props) => [props.heading ?? props.route, props.fill]),
    [
      ['Step', undefined],
      ['Choice', 0xe3f8ee],
      ['elbow', undefined],
    ],
  );
  assert.equal(built[0].y, y - 160);

  const [chooser] = await Promise.all([page.waitForFileChooser(), use('Export and open', 'Open a diagram')]);
  await chooser.accept([fileURLToPath(new URL('../fixtures/diagram-1.json', import.meta.url))]);
  await page.waitForFunction(() => !document.querySelector('#node-1[heading=Step]'));
  await use('Undo');
  assert.deepEqual([await objects(), await isOff('Redo')], [built, false]);
});
