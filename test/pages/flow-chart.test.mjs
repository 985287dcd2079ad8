// The gallery's editor, used as a person would, on the built files.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { PNG } from 'pngjs';
import { IMPORT_MAP, allSettled, usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5 });
const STORY = readFileSync(new URL('../../stories/scenes/flow-chart.html', import.meta.url), 'utf8');

/** Keeps what the page offers to download. */
function catchDownloads() {
  window.downloads = {};
  HTMLAnchorElement.prototype.click = function () {
    window.downloads[this.download] = fetch(this.href).then(async (file) => [
      ...new Uint8Array(await file.arrayBuffer()),
    ]);
  };
}

async function openEditor() {
  const page = await site.open(IMPORT_MAP + STORY, {
    viewport: { height: 700 },
    prepare: (it) => it.evaluateOnNewDocument(catchDownloads),
  });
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

async function saveReloadAndExport(page, use) {
  const built = await chartOf(page);
  assert.deepEqual(summaryOf(built), ['Mix > Smooth?', 'Smooth? > yes > Bake']);
  assert.equal(built.objects.length, 5);
  await use('[name=save]');
  await page.reload();
  await allSettled(page);
  assert.notDeepEqual(await chartOf(page), built);
  await use('[name=open]');
  await page.waitForFunction(() => document.querySelector('output').value === 'Opened.');
  assert.deepEqual(await chartOf(page), built);

  async function download(type) {
    await use(`[name=${type}]`);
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

it('builds a chart by mouse, saves it, reloads it and exports it', async () => {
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
  await page.keyboard.down('Shift');
  await drag([10, 10], [790, 510]);
  await page.keyboard.up('Shift');
  await press(page, 'Delete');

  for (const [entity, x, heading] of [
    ['box', 120, 'Mix'],
    ['diamond', 400, 'Smooth?'],
    ['ellipse', 680, 'Bake'],
  ]) {
    await page.click(`[data-add=${entity}]`);
    const box = await page.$eval('#chart', (chart) => chart.lastElementChild.getBounds());
    await drag([box.x + box.width / 2, box.y + box.height / 2], [x, 110]);
    await rename([x, 110], heading);
  }
  for (const x of [120, 400]) {
    await moveTo([x, 110]);
    await drag([x + 76, 110], [x + 280, 110]);
  }
  await rename([540, 110], 'yes');
  await saveReloadAndExport(page, (button) => page.click(button));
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
  async function use(button) {
    const isBefore = await page.$eval(
      button,
      (element) =>
        element.compareDocumentPosition(document.activeElement) === Node.DOCUMENT_POSITION_FOLLOWING,
    );
    await tabTo(
      () => page.$eval(button, (element) => element === document.activeElement),
      isBefore ? 'Shift+Tab' : 'Tab',
    );
    await press(page, 'Enter');
  }
  await tabToObject('Canvas');
  await press(page, 'Control+a', 'Delete');

  for (const [entity, heading] of [
    ['box', 'Mix'],
    ['diamond', 'Smooth?'],
    ['ellipse', 'Bake'],
  ]) {
    await use(`[data-add=${entity}]`);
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
  await use('[name=arrange]');
  await page.waitForFunction(() => document.querySelector('#chart').panX !== 0);
  await saveReloadAndExport(page, use);
});
