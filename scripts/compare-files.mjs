// Compares how the kit draws real files with how their references do. Needs a build.
// node scripts/compare-files.mjs FOLDER [--count 200] [--seed 1]
// An SVG, with one of its parts named, is compared with <img>. A Lottie file is compared with lottie-web's SVG renderer,
// in the build that has no expressions either.
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Random } from '../dist/engine/time/random.js';
import { launchBrowser } from './browser.mjs';
import { ROOT, serve } from './static-server.mjs';

/** A picture matches if no more than this share of its pixels is further than this from the reference. */
const MATCH = { share: 0.01, distance: 32 };
const options = { count: { type: 'string', default: '200' }, seed: { type: 'string', default: '1' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const folder = resolve(positionals[0] ?? '.');
const random = new Random();
random.seed(values.seed);
const files = readdirSync(folder, { recursive: true })
  .filter(
    (name) => /\.(svg|json)$/.test(name) && statSync(join(folder, name), { throwIfNoEntry: false })?.isFile(),
  )
  .sort()
  .map((name) => ({ name, rank: random.next(), pick: random.next() }))
  .sort((a, b) => a.rank - b.rank)
  .slice(0, Number(values.count));

/** Runs in the page. Gives the worst share of pixels that differ, or nothing if the reference cannot show the file. */
async function compare(url, pick, distance) {
  const SIDE = 256;
  const player = document.querySelector('scene-player');
  async function pixelsOf(source, width = SIDE, height = SIDE) {
    const image = Object.assign(new Image(), { src: source });
    await image.decode();
    const pen = Object.assign(new OffscreenCanvas(SIDE, SIDE).getContext('2d'), { fillStyle: 'white' });
    pen.fillRect(0, 0, SIDE, SIDE);
    pen.drawImage(image, 0, 0, width, height);
    return pen.getImageData(0, 0, SIDE, SIDE).data;
  }
  async function shareOff(reference) {
    const own = await pixelsOf(URL.createObjectURL(await player.toBlob()));
    let count = 0;
    for (let i = 0; i < own.length; i += 4)
      if ([0, 1, 2].some((n) => Math.abs(own[i + n] - reference[i + n]) > distance)) count++;
    return count / SIDE ** 2;
  }
  const element = Object.assign(document.createElement(url.endsWith('.svg') ? 'scene-svg' : 'scene-lottie'), {
    src: url,
    width: SIDE,
    height: SIDE,
  });
  player.replaceChildren(element);
  await player.settled();
  if (url.endsWith('.svg')) {
    const reference = await pixelsOf(url).catch(() => undefined);
    const names = element.getPartNames();
    const name = names[Math.floor(pick * names.length)];
    if (name) element.append(Object.assign(document.createElement('scene-part'), { name }));
    return reference && { share: await shareOff(reference), detail: name ? `part "${name}"` : 'no part' };
  }
  const [container, animationData] = [
    document.body.appendChild(document.createElement('div')),
    await (await fetch(url)).json(),
  ];
  const rendererSettings = { preserveAspectRatio: 'none' };
  const animation = window.lottie.loadAnimation({
    container,
    animationData,
    autoplay: false,
    rendererSettings,
  });
  const shares = [];
  for (const share of [0.8, 0.1, 0.55, 0.3, 0.95]) {
    animation.goToAndStop((element.frame = Math.floor(share * animation.totalFrames)), true);
    const svg = new XMLSerializer().serializeToString(container.firstChild);
    shares.push(await shareOff(await pixelsOf(`data:image/svg+xml,${encodeURIComponent(svg)}`)));
  }
  container.remove();
  return {
    share: Math.max(...shares),
    detail: `frames differ by ${shares.map((share) => (100 * share).toFixed(2)).join(', ')}%`,
  };
}

const scripts = ['scene-player', 'svg', 'lottie'].map(
  (name) => `<script type="module" src="/${name}.js"></script>`,
);
const server = await serve({
  folders: [join(ROOT, 'dist/cdn'), folder],
  routes: {
    '/': `<!doctype html><script src="/reference.js"></script>${scripts.join('')}<scene-player width="256" height="256"></scene-player>`,
    '/reference.js': readFileSync(join(ROOT, 'node_modules/lottie-web/build/player/lottie_light.min.js')),
  },
});
const browser = await launchBrowser();
const page = await browser.newPage();
page.on('console', (message) => message.text().startsWith('<scene') && console.log(`  ${message.text()}`));
await page.goto(server.url);
const counts = { matched: 0, compared: 0, withPart: 0 };
for (const { name, pick } of files) {
  const result = await page.evaluate(
    compare,
    `/${name.split(/[\\/]/).map(encodeURIComponent).join('/')}`,
    pick,
    MATCH.distance,
  );
  if (!result) continue;
  counts.compared++;
  counts.withPart += result.detail.startsWith('part');
  counts.matched += result.share <= MATCH.share;
  if (result.share > MATCH.share || name.endsWith('.json'))
    console.log(`${name}: ${(100 * result.share).toFixed(2)}% differ, ${result.detail}`);
}
console.log(
  `${counts.matched} of ${counts.compared} match. ${counts.withPart} had a part. The reference cannot show ${files.length - counts.compared}.`,
);
await browser.close();
server.close();
