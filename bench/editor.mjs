// What a drag in the editor costs among few objects and among many, by a real mouse on the built files.
import { join } from 'node:path';
import { launchBrowser } from '../scripts/browser.mjs';
import { ROOT, serve } from '../scripts/static-server.mjs';

const [COUNTS, STEPS, ROUNDS] = [[20, 2000], 60, 5];
const PAGE =
  '<!doctype html><body style="margin: 0"><script type="module" src="/editor.js"></script><scene-editor></scene-editor>';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function sceneOf(count) {
  const rect = (_, i) =>
    `  <scene-rect id="r${i}" x="${200 + ((i * 37) % 740)}" y="${(i * 53) % 520}" width="12" height="12" fill="teal"></scene-rect>\n`;
  const held = '  <scene-rect id="held" x="100" y="100" width="60" height="60" fill="tomato"></scene-rect>\n';
  const rects = Array.from({ length: count - 1 }, rect).toSpliced(count / 2, 0, held);
  return `<scene-player width="960" height="540" background="white">\n${rects.join('')}</scene-player>`;
}

/** Runs in the page. A step lasts from its event until the GPU has drawn it, without the wait for the next frame. */
function watch(value) {
  const editor = Object.assign(document.querySelector('scene-editor'), { value, selection: ['held'] });
  window.times = { pointermove: [], pointerup: [] };
  if (!window.isWatching)
    for (const type of Object.keys(window.times)) {
      let began;
      addEventListener(type, () => (began = performance.now()), true);
      addEventListener(type, async ({ buttons }) => {
        await editor.updateComplete;
        const { app } = editor.player;
        app.render();
        app.renderer.gl.readPixels(
          0,
          0,
          1,
          1,
          app.renderer.gl.RGBA,
          app.renderer.gl.UNSIGNED_BYTE,
          new Uint8Array(4),
        );
        if (buttons || type === 'pointerup') window.times[type].push(performance.now() - began);
      });
    }
  window.isWatching = true;
  return editor.ready.then(() => {
    window.objects = [...editor.player.children];
    const { x, y, width } = editor.player.getBoundingClientRect();
    return [x, y].map((start) => start + (130 * width) / 960);
  });
}

const [browser, server] = await Promise.all([
  launchBrowser(),
  serve({ folders: [join(ROOT, 'dist/cdn')], routes: { '/': PAGE } }),
]);
const page = await browser.newPage();
await page.setViewport({ width: 1280, height: 800 });
await page.goto(server.url);
const results = new Map(COUNTS.map((count) => [count, { start: [], step: [], paced: [], release: [] }]));
for (let round = 0; round < ROUNDS; round++)
  for (const [count, result] of results) {
    const [x, y] = await page.evaluate(watch, sceneOf(count));
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 5, y + 5);
    const began = performance.now();
    await page.mouse.move(x + 400, y + 200, { steps: STEPS });
    result.paced.push((performance.now() - began) / STEPS);
    await page.mouse.up();
    const { times, isKept } = await page.$eval('scene-editor', async ({ ready, player, value }) => {
      await ready;
      return {
        times: window.times,
        isKept:
          !value.includes('id="held" x="100"') &&
          window.objects.every((object, i) => object === player.children[i]),
      };
    });
    if (!isKept) throw new Error('The drag was not written, or it has made objects anew.');
    result.step.push(median(times.pointermove));
    result.start.push(times.pointermove[0]);
    result.release.push(times.pointerup[0]);
  }
const rows = [...results].map(([objects, { start, step, paced, release }]) => ({
  objects,
  'first step, ms': +median(start).toFixed(1),
  'step, ms': +median(step).toFixed(1),
  'from step to step, ms': +median(paced).toFixed(1),
  'release, ms': +median(release).toFixed(1),
}));
console.table(rows);
console.log(
  `A step among ${COUNTS[1]} costs ${(rows[1]['step, ms'] / rows[0]['step, ms']).toFixed(2)} times that among ${COUNTS[0]}.`,
);
await browser.close();
server.close();
