import assert from 'node:assert/strict';
import { it } from 'node:test';
import { KIT, allSettled, clickIn, usePages } from '../support/pages.mjs';

const site = usePages({ density: 0.5 });
const scene = (key) => `${KIT}<scene-player id="player" width="100" height="100" persist="${key}">
  <scene-rect id="box" width="100" height="100" onclick="this.x++"></scene-rect></scene-player>`;

async function open(key) {
  const page = await site.open(scene(key), { lasts: true });
  await allSettled(page);
  return page;
}

it('keeps what was done just before a tab was closed', async () => {
  const first = await open('closed');
  await clickIn(first, 50, 50);
  await first.close();
  const second = await open('closed');
  await second.waitForFunction('box.x === 1');
  await second.close();
});

it('lets a tab that was left open follow the work of another, and never undo it', async () => {
  const old = await open('tabs');
  await clickIn(old, 50, 50);
  const fresh = await open('tabs');
  await fresh.waitForFunction('box.x === 1');
  for (let i = 0; i < 2; i++) await clickIn(fresh, 50, 50);
  await old.bringToFront();
  await old.waitForFunction('box.x === 3');
  await clickIn(old, 50, 50);
  await old.waitForFunction(`localStorage['scene-player:tabs'].includes('"x":4')`);
  await old.close();
  await fresh.close();
  const last = await open('tabs');
  assert.equal(await last.evaluate('box.x'), 4);
  await last.close();
});
