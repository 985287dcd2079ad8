import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { dropDescriptions } from '../../scripts/build/trim-kit.mjs';
import { ROOT } from '../../scripts/static-server.mjs';
import { KIT, allSettled, shoot, usePages } from '../support/pages.mjs';

const site = usePages();
const AUTO = '<script type="module" src="/auto.js"></script>';

for (const [kit, sdk] of [
  [KIT, '/sdk.js'],
  [AUTO, '/auto/sdk.js'],
  [AUTO, '/sdk.js'],
])
  it(`plays a pack that imports ${sdk}, beside ${/\w[\w-]+\.js/.exec(kit)}`, async () => {
    const page =
      await site.open(`<script type="importmap">{"imports": {"scene-player/sdk": "${sdk}"}}</script>
      ${kit}<script type="module" src="/pack/dice.js"></script>
      <scene-player width="100" height="50" background="white" seed="1">
        <scene-die id="die" src="/pack/face.json" action-rolled="note"></scene-die>
        <script type="application/json">{"actions": {"note": {"type": "set-variable", "var-name": "pips",
          "from-params": [{"param-property": "pips", "action-property": "var-value"}]}}}</script>
      </scene-player>`);
    await allSettled(page);
    const picture = await shoot(page);
    picture.expect(3, 3, [0, 255, 0]);
    picture.expect(22, 22, [0, 0, 0]);
    const pips = await page.$eval('scene-player', async (player) => {
      await player.run({ type: 'roll', target: 'die' });
      return player.variables.get('pips');
    });
    assert.ok(pips >= 1 && pips <= 6, `${pips} pips`);
  });

const DICE = 'test/fixtures/pack/dice.js';

/** Writes a file in a folder of its own, and gives that folder and a function that checks the file. */
function checkerOf(test, name, text) {
  const folder = mkdtempSync(join(tmpdir(), 'pack-'));
  test.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, name);
  writeFileSync(file, text);
  const check = (...args) =>
    spawnSync(process.execPath, ['bin/scene-player.mjs', 'check', ...args, file], {
      cwd: ROOT,
    }).stdout.toString();
  return { folder, check };
}

it('checks a template with what a pack defines, once the pack is named', (test) => {
  const template = { objects: { die: { type: 'die', scr: '' } }, actions: { go: { type: 'roll' } } };
  const { folder, check } = checkerOf(
    test,
    'game.json',
    JSON.stringify({ format: 'scene-player/1', ...template }),
  );
  assert.match(check(), /no object type "die"[^]*no action type "roll"/);
  // The kit is not installed where the copy is.
  copyFileSync(join(ROOT, DICE), join(folder, 'dice.js'));
  for (const pack of [DICE, join(folder, 'dice.js')])
    assert.match(check('--import', pack), /^[^\n]*Did you mean "src"\?\n1 problem/);
});

it("checks a page's tags and attributes with what a pack defines", (test) => {
  const page = '<scene-player><scene-die scr="a"></scene-die>\n<scene-diee></scene-diee></scene-player>';
  assert.match(
    checkerOf(test, 'page.html', page).check('--import', DICE),
    /line 1.*Did you mean "src".*\n.*line 2.*Did you mean <scene-die>.*\n2 problems/,
  );
});

it('gives the same SDK to Node and to a page', async () => {
  const page = await site.open('');
  const names = await page.evaluate(async () => Object.keys(await import('/sdk.js')));
  assert.deepEqual(Object.keys(await import('scene-player/sdk')), names);
  for (const name of Object.keys(await import('scene-player'))) assert.ok(names.includes(name), name);
  const manual = readFileSync(join(ROOT, 'docs/packs.md'), 'utf8');
  for (const name of Object.keys(await import('scene-player/sdk/standalone')))
    assert.match(manual, new RegExp(`\`${name}\\b`));
});

it('trims the descriptions of props from the script-tag files, and no other', () => {
  const props = `{ a: { default: { description: 'kept' }, description: 'gone' }, description: { description: 'gone', min: 1 } }`;
  const rest = `const aria = { description: 'kept' }; export const description = 'kept';`;
  const code = dropDescriptions(
    `const props = ${props}; ${rest}`,
    `const props = ${props} as const satisfies PropDefinitions; ${rest}`,
  );
  assert.deepEqual(
    [code.match(/kept/g).length, code.includes('gone'), code.includes('min: 1')],
    [3, false, true],
  );
});
