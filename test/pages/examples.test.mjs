// Every scene of the manual, on the built files. The stories are played in take-away.test.mjs.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ENTRIES } from '../../dist/catalog/entries.js';
import { PACKS } from '../../dist/delivery/packs.js';
import { ROOT } from '../../scripts/static-server.mjs';
import { examplesIn } from '../support/docs.mjs';
import { assertDraws, findUndrawn } from '../support/drawn-objects.mjs';
import { IMPORT_MAP, KIT, allSettled, usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5 });
let shared;

const ONLY_IMPORTS = /<script type="module">(\s*import 'scene-player\/\w+';)+\s*<\/script>/;

function assertImportsItsPacks(markup) {
  for (const pack of PACKS.filter((name) =>
    ENTRIES[name].split(' ').some((type) => new RegExp(`<scene-${type}[\\s>]`).test(markup)),
  ))
    assert.ok(markup.includes(`'scene-player/${pack}';`), `It does not import ${pack}`);
}

/** A new page costs a second, for its WebGL context. So a scene gets one only if it has a script that does more than import. */
async function show(markup) {
  // Frames would only slow the checks down.
  const body = `<main><h1>Example</h1>${markup.replaceAll('<scene-player', '$& paused').replace('"kit/', '"/')}</main>`;
  const needsPage = /<script(?![^>]*json)/.test(markup.replace(ONLY_IMPORTS, ''));
  const page = await (needsPage
    ? site.open(markup.includes('auto.js') ? body : IMPORT_MAP + KIT + body)
    : (shared ??= site.open(IMPORT_MAP + KIT, { lasts: true })));
  await page.bringToFront();
  if (!needsPage) {
    const imported = markup.match(/scene-player\/\w+(?=';)/g) ?? [];
    // The page still has the packs of earlier scenes, and would not miss one.
    assertImportsItsPacks(markup);
    await page.evaluate(
      (html, names) =>
        Promise.all(names.map((name) => import(name))).then(() => void (document.body.innerHTML = html)),
      body,
      imported,
    );
  }
  await allSettled(page);
  return page;
}

describe('every example of the manual', () => {
  for (const file of readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'))) {
    const scenes = examplesIn(`docs/${file}`).filter((markup) => markup.includes('<scene-player'));
    scenes.forEach((markup, i) =>
      it(`${file} ${i + 1} draws each of its objects`, async () => assertDraws(await show(markup))),
    );
  }

  it('would be found out if an object were covered, off the stage or in another colour', async () => {
    const page = await show(`<scene-player width="200" height="100">
      <scene-rect x="10" width="20" height="20" fill="red"></scene-rect><scene-rect x="300"></scene-rect>
      <scene-rect id="wrong" width="50" height="50" fill="lime"></scene-rect></scene-player>`);
    await page.$eval('#wrong', (rect) => (rect.fill = 'blue'));
    await allSettled(page);
    assert.deepEqual((await page.evaluate(findUndrawn)).problems, [
      '<scene-rect> at 10 0 draws nothing',
      '<scene-rect> at 300 0 is off the stage',
      '<scene-rect> at 0 0 is not lime',
    ]);
  });
});

it('has stories that import the packs that they use', () => {
  for (const file of readdirSync(join(ROOT, 'stories/scenes')))
    assertImportsItsPacks(readFileSync(join(ROOT, 'stories/scenes', file), 'utf8'));
});
