import assert from 'node:assert/strict';
import { it } from 'node:test';

const WRONG = {
  react: ['Wrong.tsx', 'src'],
  next: ['Wrong.tsx', 'app'],
  vue: ['Wrong.vue', 'src'],
  svelte: ['Wrong.svelte', 'src'],
};

export function testTypes(app) {
  it('passes its type checker, which refuses a wrong prop', async () => {
    await app.run('npm run check');
    const [file, folder] = WRONG[app.name];
    app.add(`wrong-types/${file}`, `${folder}/${file}`);
    const { failed, output } = await app.attempt('npm run check');
    assert.ok(failed, output);
    assert.ok(output.includes(file), output);
    assert.match(output, /Type '(boolean|true)' is not assignable/);
  });
}
