import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { ROOT, serve } from '../../scripts/static-server.mjs';
import { KIT, allSettled, usePages } from '../support/pages.mjs';
import { toneWav } from '../support/tones.mjs';

const site = usePages({ density: 0.5 });
const folder = mkdtempSync(join(tmpdir(), 'visualiser-'));
after(() => rmSync(folder, { recursive: true }));

async function save(name, blob) {
  writeFileSync(join(folder, name), Buffer.from(await blob.arrayBuffer()));
  return join(folder, name);
}

/** Drags a file, or else text, onto the first player. Returns whether the drag and the drop were taken. */
async function drop(page, name, blob) {
  const bytes = blob && Buffer.from(await blob.arrayBuffer()).toString('base64');
  return page.$eval(
    'scene-player',
    (player, name, bytes) => {
      const dataTransfer = new DataTransfer();
      if (bytes)
        dataTransfer.items.add(new File([Uint8Array.from(atob(bytes), (c) => c.charCodeAt(0))], name));
      else dataTransfer.setData('text/plain', name);
      const { x, y } = player.getBoundingClientRect();
      const init = { dataTransfer, clientX: x + 100, clientY: y + 50, bubbles: true, cancelable: true };
      return ['dragover', 'drop'].map((type) => !player.dispatchEvent(new DragEvent(type, init)));
    },
    name,
    bytes,
  );
}

describe('scene-files', () => {
  it('gives the files and the place, and leaves other drags alone', async () => {
    const page =
      await site.open(`${KIT}<scene-player width="400" height="200" style="width: 200px"></scene-player>
      <script>var seen = []; addEventListener('scene-files', ({ detail }) => seen.push({ ...detail, files: detail.files.map((file) => file.name) }))</script>`);
    await allSettled(page);
    assert.deepEqual(await drop(page, 'words'), [false, false]);
    assert.deepEqual(await drop(page, 'a.txt', new Blob(['a'])), [true, true]);
    assert.deepEqual(await page.evaluate('seen'), [{ name: null, files: ['a.txt'], x: 200, y: 100 }]);
  });
});

describe('a spectrum of media from another origin', () => {
  it('leaves it playing untouched, and says why', async (test) => {
    const other = await serve({ folders: [join(ROOT, 'stories')] });
    test.after(() => other.close());
    const page = await site.open(`${KIT}<audio id="far" src="${other.url}/assets/xylophone.mp3"></audio>
      <scene-player><scene-spectrum source="far"></scene-spectrum></scene-player>`);
    await allSettled(page);
    const outcome = await page.$eval('audio', async (audio) => {
      const fault = document.querySelector('scene-player').events('scene-error').next();
      await audio.play();
      const { code } = (await fault).value.detail;
      // This throws if the element has been routed already.
      new AudioContext().createMediaElementSource(audio);
      return [code, audio.paused];
    });
    assert.deepEqual(outcome, ['asset', false]);
    assert.match(
      site.warnings.splice(0).find((warning) => warning.includes('source="far"')),
      /crossorigin/,
    );
  });
});

describe('the visualiser story', () => {
  it('plays a dropped file, replaces it with a picked one, and explains one that is no sound', async () => {
    const page = await site.open(KIT + readFileSync(join(ROOT, 'stories/scenes/visualiser.html'), 'utf8'));
    await allSettled(page);
    const says = (text) => page.waitForSelector(`[role=status]::-p-text(${text})`);
    const peaksAt = (hertz) =>
      page.waitForFunction(
        (hertz) => {
          const [loudest] = document
            .querySelector('scene-spectrum')
            .getBands()
            .sort((a, b) => b.level - a.level);
          return loudest.level > 0.7 && loudest.from <= hertz && hertz < loudest.to;
        },
        {},
        hertz,
      );

    await drop(page, 'low.wav', toneWav(1000));
    await peaksAt(1000);
    await says('Playing low.wav');
    await page.waitForFunction(() => document.querySelector('scene-progress').value > 0);
    await (await page.$('[type=file]')).uploadFile(await save('high.wav', toneWav(4150)));
    await peaksAt(4150);
    await page.click('[value=radial]');
    assert.equal(await page.$eval('scene-spectrum', ({ mode }) => mode), 'radial');
    await drop(page, 'notes.mp3', new Blob(['Not a sound']));
    await says('notes.mp3 could not be decoded');
    await drop(page, 'again.wav', toneWav(1000));
    await peaksAt(1000);
  });
});
