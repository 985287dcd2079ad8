import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../../scripts/static-server.mjs';
import { examplesIn } from '../support/docs.mjs';
import { IMPORT_MAP, KIT, allSettled, shoot, usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5 });

async function openStory(name) {
  const page = await site.open(KIT + readFileSync(join(ROOT, `stories/scenes/${name}.html`), 'utf8'));
  await allSettled(page);
  await page.$eval('scene-player', (player) => {
    player.pause();
    window.scores = [];
    player.addEventListener('scene-activity-finish', ({ detail }) => window.scores.push(detail.score));
  });
  return page;
}

const scores = (page) => page.evaluate(() => window.scores);
const advance = (page, time) => page.$eval('scene-player', (player, ms) => player.advance(ms), time);
const read = (page, name, prop) =>
  page.$eval('scene-player', (player, object, key) => player.getObject(object)[key], name, prop);

/** The middle of an object, in the page. */
const centre = (page, name) =>
  page.$eval(
    'scene-player',
    (player, object) => {
      const [{ x, y, width, height }, box] = [
        player.getObject(object).getBounds(),
        player.getBoundingClientRect(),
      ];
      return [Math.round(box.x + x + width / 2), Math.round(box.y + y + height / 2)];
    },
    name,
  );

const pick = async (page, count) => page.mouse.click(...(await centre(page, `answer-${count}`)));

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

describe('the counting quiz', () => {
  it('is finished by pointer, and counts a wrong answer', async () => {
    const page = await openStory('counting');
    await pick(page, 3);
    // A second click while it praises the first is no answer.
    await pick(page, 3);
    await advance(page, 1500);
    assert.equal(await read(page, 'question', 'text'), 'How many carrots?');
    await pick(page, 5);
    await advance(page, 100);
    assert.equal(await read(page, 'feedback', 'text'), 'Not 5. Try again.');
    await pick(page, 4);
    await advance(page, 1500);
    assert.deepEqual(await scores(page), []);
    await pick(page, 5);
    await advance(page, 2400);
    await advance(page, 6000);
    assert.deepEqual(await scores(page), [
      { raw: 2, max: 3, scaled: 2 / 3, correct: 3, incorrect: 1, mistake: 1, percentage: 67 },
    ]);
    const picture = await shoot(page);
    picture.expect(400, 200, [255, 212, 59]);
    picture.expect(510, 428, [63, 181, 107]);
  });

  it('is finished by keyboard', async () => {
    const page = await openStory('counting');
    await press(page, 'Tab');
    for (let round = 0; round < 3; round++) {
      await press(page, 'Tab', 'Enter');
      await advance(page, 1500);
    }
    await advance(page, 3000);
    assert.deepEqual(await scores(page), [
      { raw: 3, max: 3, scaled: 1, correct: 3, incorrect: 0, mistake: 0, percentage: 100 },
    ]);
  });
});

describe('the boat puzzle', () => {
  const PIECES = ['hull', 'mainsail', 'jib', 'flag', 'sun'];

  async function drag(page, piece, place) {
    await page.mouse.move(...(await centre(page, piece)));
    await page.mouse.down();
    await page.mouse.move(...(await centre(page, place)), { steps: 2 });
    await page.mouse.up();
    await advance(page, 280);
  }

  it('is finished by pointer, and takes back a shape from the wrong outline', async () => {
    const page = await openStory('boat');
    const home = await centre(page, 'sun');
    await drag(page, 'sun', 'hull-outline');
    assert.match(await read(page, 'feedback', 'text'), /Try again/);
    assert.deepEqual(await centre(page, 'sun'), home);
    for (const piece of PIECES) {
      assert.deepEqual(await scores(page), []);
      await drag(page, piece, `${piece}-outline`);
      assert.deepEqual(await centre(page, piece), await centre(page, `${piece}-outline`));
    }
    await advance(page, 1700);
    await advance(page, 6000);
    assert.deepEqual(await scores(page), [
      { raw: 4, max: 5, scaled: 0.8, correct: 5, incorrect: 1, mistake: 1, percentage: 80 },
    ]);
    (await shoot(page)).expect(408, 336, [229, 72, 77]);
  });

  it('is finished by keyboard', async () => {
    const page = await openStory('boat');
    await press(page, 'Tab');
    // Focus moves on by itself, as each shape stops being draggable.
    for (const piece of ['sun', 'hull', 'mainsail', 'jib', 'flag']) {
      // Tab visits every outline in turn.
      await press(page, 'Enter', ...Array(PIECES.indexOf(piece) + 1).fill('Tab'), 'Enter');
      await advance(page, 280);
    }
    await advance(page, 3000);
    assert.deepEqual(await scores(page), [
      { raw: 5, max: 5, scaled: 1, correct: 5, incorrect: 0, mistake: 0, percentage: 100 },
    ]);
  });
});

describe('the counting story on a learning platform', () => {
  it('resumes a round and reports the score', async () => {
    const platform = `<script>
      window.API_1484_11 = {
        ...Object.fromEntries(['Initialize', 'Commit', 'Terminate'].map((name) => [name, () => 'true'])),
        GetValue: (key) => sessionStorage.getItem(key) ?? '',
        SetValue: (key, value) => (sessionStorage.setItem(key, value), 'true'),
      };
    </script><script type="module" src="/lms.js"></script><scene-lms></scene-lms>`;
    const page = await site.open(
      KIT + platform + readFileSync(join(ROOT, 'stories/scenes/counting.html'), 'utf8'),
    );
    async function answer(...counts) {
      await allSettled(page);
      await page.$eval('scene-player', (player) => player.pause());
      for (const count of counts) {
        await pick(page, count);
        await advance(page, 1500);
      }
    }
    await answer(2, 3);
    await page.reload();
    await page.evaluate(() => sessionStorage.removeItem('cmi.exit'));
    // A platform forgets the exit of the last visit, so one that is only looked at must set it again.
    await page.reload();
    await allSettled(page);
    assert.equal(await page.evaluate(() => sessionStorage['cmi.exit']), 'suspend');
    await answer(4, 5);
    await advance(page, 3000);
    const values = await page.evaluate(() => ({ ...sessionStorage }));
    assert.deepEqual([values['cmi.score.scaled'], values['cmi.completion_status']], ['0.66667', 'completed']);
  });
});

describe('the manual', () => {
  it('has actions in markup, and a type of its own, that run on a click', async () => {
    const [roll, spin] = examplesIn('docs/actions.md');
    for (const [markup, name, prop, value] of [
      [roll, 'ball', 'x', 340],
      [spin, 'top', 'rotation', 360],
    ]) {
      const page = await site.open(IMPORT_MAP + KIT + markup);
      await allSettled(page);
      await page.$eval('scene-player', (player) => player.pause());
      await press(page, 'Tab', 'Enter');
      await advance(page, 700);
      assert.equal(await read(page, name, prop), value);
    }
  });
});
