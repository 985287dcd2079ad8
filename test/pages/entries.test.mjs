import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { usePages } from '../support/pages.mjs';

const site = usePages();
const { exports } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url)));

it('imports every entry in bare Node, and leaves no globals', async () => {
  const before = Reflect.ownKeys(globalThis);
  const entries = Object.keys(exports).filter((path) => exports[path].default);
  for (const path of entries) await import(`scene-player${path.slice(1).replace('*', 'image')}`);
  assert.deepEqual(Reflect.ownKeys(globalThis), before);
});

it('exports the same names in Node as in a browser', async () => {
  const inBrowser = await (
    await site.open('')
  ).evaluate(async () => Object.keys(await import('/scene-player.js')));
  assert.deepEqual(Object.keys(await import('scene-player')), inBrowser);
});
