// Renders a page as one would without the kit's export: node screenshots.mjs PAGE OUTPUT
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../../scripts/browser.mjs';
import { ROOT, serve } from '../../scripts/static-server.mjs';
import { FILM } from './circles.mjs';

const [source, output] = process.argv.slice(2);
const head = '<!doctype html><script type="module" src="/auto.js"></script><body style="margin: 0">';
const server = await serve({
  folders: [join(ROOT, 'dist/cdn')],
  routes: { '/': head + readFileSync(source, 'utf8') },
});
const browser = await launchBrowser();
const page = await browser.newPage();
await page.setViewport({ width: FILM.width, height: FILM.height });
await page.goto(server.url);
await page.$eval('scene-player', (player) => player.ready);
const options = `-v error -y -f image2pipe -r ${FILM.fps} -i - -c:v libx264 -preset veryfast -pix_fmt yuv420p`;
const ffmpeg = spawn('ffmpeg', [...options.split(' '), output], { stdio: ['pipe', 'inherit', 'inherit'] });
for (let frame = 0; frame < FILM.frames; frame++) {
  await page.$eval('scene-timeline', (timeline, time) => timeline.seek(time), (frame * 1000) / FILM.fps);
  ffmpeg.stdin.write(await page.screenshot({ type: 'jpeg', quality: 90, optimizeForSpeed: true }));
}
ffmpeg.stdin.end();
await Promise.all([once(ffmpeg, 'exit'), browser.close()]);
server.close();
