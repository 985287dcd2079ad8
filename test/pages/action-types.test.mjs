import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const folder = new URL('../../src/activity/actions/', import.meta.url);

/** Some types get their names in loops, so the registry is asked rather than the text. */
async function builtInTypes() {
  const { outputFiles } = await build({
    stdin: {
      contents: `export * from './index.ts'; export * from '../../engine/scene/actions.ts';`,
      resolveDir: fileURLToPath(folder),
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const tools = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
  return [...tools.builtInActions(tools).keys()];
}

it('names every built-in action type in a test', async () => {
  const tests = readdirSync(folder)
    .filter((file) => file.endsWith('.test.ts'))
    .map((file) => readFileSync(new URL(file, folder), 'utf8'))
    .join('\n');
  const types = await builtInTypes();
  assert.ok(types.length > 100);
  assert.deepEqual(
    types.filter((type) => !tests.includes(`type: '${type}'`)),
    [],
  );
});
