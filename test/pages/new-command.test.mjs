// The new command, and its starters as a user gets them.
import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { ROOT, serve } from '../../scripts/static-server.mjs';
import { NO_WEBGL, isFallbackNotice } from '../support/lesson-pages.mjs';
import { allSettled, named, shoot, usePages } from '../support/pages.mjs';

const BIN = join(ROOT, 'bin/scene-player.mjs');
const PHONE = { width: 360, height: 700, hasTouch: true, isMobile: true };
const cwd = mkdtempSync(join(tmpdir(), 'scene-player-'));
after(() => rmSync(cwd, { recursive: true }));

function run(args, status = 0, folder = cwd) {
  const result = spawnSync(process.execPath, [BIN, ...args], { cwd: folder, encoding: 'utf8' });
  assert.equal(result.status, status, result.stdout + result.stderr);
  return result;
}

const commandsIn = ({ stdout }) => stdout.match(/(?<=^ {2})\S.*/gm);

describe('scene-player new', () => {
  it('prints commands that work as printed, whatever the folder is called', () => {
    const folder = "-Ada's $first lesson";
    mkdirSync(join(cwd, folder));
    const [edit, check, pack] = commandsIn(run(['new', 'lesson', '--', folder]));
    assert.equal(edit, check.replace(' check ', ' edit '));
    assert.match(execSync(check, { cwd, encoding: 'utf8' }), /^No problems/);
    execSync(pack, { cwd });
    const names = Object.keys(unzipSync(readFileSync(join(cwd, folder, 'lesson.zip'))));
    // The starter's own copy of the kit stays out.
    assert.deepEqual(names.filter((name) => !name.startsWith('scene-player/')).sort(), [
      'imsmanifest.xml',
      'index.html',
    ]);
  });

  it('prints npx only where the kit is installed', () => {
    const project = join(cwd, 'project');
    mkdirSync(join(project, 'node_modules/.bin'), { recursive: true });
    symlinkSync(ROOT, join(project, 'node_modules/scene-player'));
    symlinkSync(BIN, join(project, 'node_modules/.bin/scene-player'));
    assert.equal(commandsIn(run(['new', 'game', '.'], 0, project))[1], 'npx scene-player check index.html');
  });

  it('names a file that is in the way, and writes nothing', () => {
    for (const name of ['index.html', 'kit']) {
      const folder = mkdtempSync(join(cwd, 'taken-'));
      writeFileSync(join(folder, name), 'mine');
      assert.ok(
        run(['new', 'game', folder], 1).stderr.startsWith(`"${join(folder, name)}" is there already.`),
      );
      assert.deepEqual(readdirSync(folder), [name]);
      assert.equal(readFileSync(join(folder, name), 'utf8'), 'mine');
    }
  });

  it('says what is wrong with its arguments', () => {
    assert.match(run(['new'], 2).stderr, /Give a kind and a folder/);
    assert.match(
      run(['new', 'quiz', 'a'], 2).stderr,
      /no starter "quiz". Try lesson, explainer, game, diagram/,
    );
    assert.match(run(['new', 'game', 'my', 'game'], 2).stderr, /Put quotes around/);
  });
});

describe('the starter', () => {
  const site = usePages({ args: NO_WEBGL, ignores: isFallbackNotice });
  let server;
  before(async () => (server = await serve({ folders: [cwd] })));
  after(() => server.close());

  async function open(kind, { fromDisk, viewport }) {
    const path = `my ${kind}/index.html`;
    run(['new', kind, `my ${kind}`]);
    const page = await site.open(fromDisk ? pathToFileURL(join(cwd, path)).href : `${server.url}/${path}`, {
      viewport,
    });
    await allSettled(page);
    return page;
  }

  async function tap(page, ...names) {
    for (const name of names) {
      await (await page.waitForSelector(named(name))).tap();
      await allSettled(page);
    }
  }

  it('of a lesson is played to its result by touch, from disk', async () => {
    const page = await open('lesson', { fromDisk: true, viewport: PHONE });
    await tap(page, 'Next', 'Behind me', 'Check', 'Next', 'Next');
    await tap(page, 'sunlight', 'Blank 1', 'water', 'Blank 2', 'Check', 'Next');
    const { isComplete, isPassed, max } = await page.evaluate('lesson.result');
    assert.deepEqual({ isComplete, isPassed, max }, { isComplete: true, isPassed: true, max: 3 });
  });

  it('of an explainer slides its triangles, and is scrubbed by keyboard', async () => {
    const page = await open('explainer', { viewport: { width: 960 } });
    await page.evaluate('film.pause()');
    const scrubber = await page.waitForSelector(named('[role="slider"]'));
    await scrubber.press('Home');
    await allSettled(page);
    (await shoot(page)).expect(75, 100, [255, 122, 107]);
    await scrubber.press('End');
    await allSettled(page);
    const end = await shoot(page);
    end.expect(75, 100, [255, 246, 224]);
    end.expect(75, 280, [255, 122, 107]);
  });

  it('of a game counts a catch, ends after three misses and starts again', async () => {
    const page = await open('game', { fromDisk: true, viewport: PHONE });
    await page.evaluate('player.pause(), (player.seed = 1)');
    await tap(page, 'Start');
    await page.waitForFunction('!game.paused');
    await page.evaluate('player.advance(2200)');
    assert.equal(await page.evaluate('points.value'), 1);
    await page.keyboard.down('ArrowLeft');
    await page.evaluate('player.advance(20_000)');
    await page.keyboard.up('ArrowLeft');
    assert.deepEqual(await page.evaluate('[bowl.x, lives.value, game.paused]'), [48, 0, true]);
    await tap(page, 'Play again');
    await page.waitForFunction('!game.paused && lives.value === 3');
  });

  it('of a diagram has nodes that a finger moves', async () => {
    const page = await open('diagram', { viewport: PHONE });
    const { x, y, width, height } = await page.evaluate('share.getBounds()');
    const [middle, top] = [Math.round(x + width / 2), (await (await page.$('#chart')).boundingBox()).y];
    (await shoot(page)).expect(middle, Math.round(y + height / 6), [201, 242, 223]);
    await page.touchscreen.touchStart(middle, top + y + height / 2);
    await page.touchscreen.touchMove(middle + 100, top + y + height / 2);
    await page.touchscreen.touchEnd();
    await page.waitForFunction('share.x >= 100');
  });
});
