// Which tests `npm run test:changed` chooses.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { allTests, testsFor } from '../../scripts/test/files.mjs';

for (const [changed, ...needed] of [
  ['components/timer/component', 'src/components/timer/', 'test/pages/take-away'],
  ['packs/lottie/index', 'src/packs/lottie/', 'test/pages/artwork'],
  ['cli/strings', 'test/pages/commands', 'test/pages/check'],
  ['auto-script/index', 'test/pages/auto', 'test/pages/take-away'],
  ['editor/panels/source', 'test/pages/editor-panels'],
])
  it(`tests a change of ${changed} with its own tests, and with under a fifth of all`, () => {
    const chosen = testsFor([`src/${changed}.ts`]);
    assert.deepEqual(
      needed.filter((start) => !chosen.some((file) => file.startsWith(start))),
      [],
    );
    assert.ok(chosen.length < allTests().length / 5, chosen.join('\n'));
  });

it('tests a change of the engine with all', () => {
  assert.deepEqual(testsFor(['src/engine/scene/scene.ts']), allTests());
});
