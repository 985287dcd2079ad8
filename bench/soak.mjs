// Mounts, changes and removes many players, and checks that nothing is left: `npm run soak -- [count]`.
import { join } from 'node:path';
import { launchBrowser } from '../scripts/browser.mjs';
import { ROOT, serve } from '../scripts/static-server.mjs';

const count = Number(process.argv[2] ?? 1000);
const WARM_UP = 200;
/** Pixi keeps an empty key for each dead texture and shape, until a table has 10,000. A leaked player would take far more. */
const HEAP_SLACK_PER_PLAYER = 500;

const server = await serve({
  folders: ['dist/cdn', 'test/fixtures', 'stories/assets'].map((folder) => join(ROOT, folder)),
  routes: { '/': '<!doctype html><script type="module" src="/scene-player.js"></script><body>' },
});
const browser = await launchBrowser();
const page = await browser.newPage();
// Software WebGL is slow for each pixel.
await page.setViewport({ width: 800, height: 600, deviceScaleFactor: 0.25 });
const warnings = [];
page.on('console', (message) => /GL Driver/.test(message.text()) || warnings.push(message.text()));
page.on('pageerror', (error) => warnings.push(String(error)));

await page.evaluateOnNewDocument(() => {
  window.live = { textures: 0, buffers: 0, programs: 0 };
  for (const [key, kind] of Object.entries({ textures: 'Texture', buffers: 'Buffer', programs: 'Program' })) {
    for (const [verb, change] of [
      ['create', 1],
      ['delete', -1],
    ]) {
      const original = WebGL2RenderingContext.prototype[verb + kind];
      WebGL2RenderingContext.prototype[verb + kind] = function (...args) {
        window.live[key] += change;
        return original.apply(this, args);
      };
    }
  }
});
await page.goto(server.url);

/** Players come in fives, so that both the lone and the shared way of drawing are used. */
const cycle = (first, total) =>
  page.evaluate(
    async (start, end) => {
      for (let i = start; i < end; i += 5) {
        const players = [0, 1, 2, 3, 4].map((offset) => {
          const n = i + offset;
          document.body.insertAdjacentHTML(
            'beforeend',
            `<scene-player width="120" height="80" label="Scene" controls>
              <scene-image src="/lime.png?${n}" alt="Lime" border-radius="4" clickable></scene-image>
              <scene-group id="group" mask="100 60" filters="glow pulsation">
                <scene-image src="/half.svg?${n}" width="40"></scene-image>
                <scene-rect fill="linear-gradient(${n}deg, red, blue)" shadow-blur="4"></scene-rect>
                <scene-text>Player ${n}</scene-text>
              </scene-group>
              <b slot="overlay" data-for="group"></b>
            </scene-player>`,
          );
          return document.body.lastElementChild;
        });
        for (const player of players) {
          await player.ready;
          player.querySelector('scene-text').text = 'Changed';
          player.querySelector('scene-rect').setPosition(10, 10);
          await player.querySelector('scene-image').setSrc(`/red-blue.png?${i}`);
          await player.load({
            assets: [`/lime.png?template-${i}`, '/xylophone.mp3'],
            objects: { a: { type: 'image', src: `/lime.png?template-${i}`, draggable: true } },
            'scene-objects': ['a'],
          });
          player.run({ type: 'transition', 'transition-id': 'a', to: { x: 50, duration: 1, yoyo: true } });
          await player.settled();
          player.remove();
        }
      }
    },
    first,
    first + total,
  );

/** The bytes of script objects. Compiled code and the browser's caches grow without any leak. */
async function heapSize(session) {
  let text = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (text += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes } = JSON.parse(text);
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  let bytes = 0;
  for (let i = 0; i < nodes.length; i += fields.length) {
    if (!['code', 'native'].includes(types[nodes[i]])) bytes += nodes[i + fields.indexOf('self_size')];
  }
  return bytes;
}

async function sample() {
  await new Promise((resolve) => setTimeout(resolve, 500));
  const session = await page.createCDPSession();
  await page.evaluate(() => performance.clearResourceTimings());
  for (let i = 0; i < 4; i++) await session.send('HeapProfiler.collectGarbage');
  const { Nodes: nodes, JSEventListeners: listeners } = await page.metrics();
  return { heap: await heapSize(session), nodes, listeners, ...(await page.evaluate(() => window.live)) };
}

await cycle(0, WARM_UP);
const before = await sample();
await cycle(WARM_UP, count);
const after = await sample();
await browser.close();
server.close();

console.table({ [`after ${WARM_UP} to warm up`]: before, [`after ${count} more`]: after });
const grown = Object.keys(before).filter(
  (key) => after[key] > before[key] + (key === 'heap' ? count * HEAP_SLACK_PER_PLAYER : 0),
);
for (const warning of new Set(warnings)) console.log(warning);
console.log(`The heap kept ${Math.round((after.heap - before.heap) / count)} bytes for each player.`);
console.log(grown.length ? `Over the limit: ${grown.join(', ')}.` : 'All within the limits.');
process.exit(grown.length || warnings.length ? 1 : 0);
