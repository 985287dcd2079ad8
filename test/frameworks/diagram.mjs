// A diagram that is driven from React's state, both ways.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { drag, eventually, press, visit } from './input.mjs';

export function testDiagram(app, site) {
  it('keeps a diagram and a list in its state equal, through edits, undo and changes of the list', async () => {
    app.add('probes/react/Diagram.jsx', 'diagram/Diagram.jsx');
    writeFileSync(
      join(app.folder, 'diagram/index.html'),
      '<!doctype html><main></main><script type="module" src="./Diagram.jsx"></script>',
    );
    await app.run('npx vite build diagram --config vite.config.js --base ./ --mode development', {
      NODE_ENV: 'development',
    });
    const page = await visit(site, `${await app.serve('diagram/dist')}/index.html`);
    const use = async (name) => (await page.$(`scene-diagram-toolbar >>> [title="${name}"]`)).click();
    const summaryOf = (items) =>
      items
        .map(({ props }) => (props.from ? `${props.from}>${props.to}` : `${props.heading} ${props.y}`))
        .sort();
    const expectBoth = (...expected) =>
      eventually(async () => {
        const state = JSON.parse(await page.$eval('output', (output) => output.textContent));
        const { objects } = await page.$eval('scene-viewport', (viewport) => viewport.toJSON());
        assert.deepEqual([summaryOf(state), summaryOf(objects)], [expected, expected]);
      });

    await drag(page, [100, 50], [100, 140]);
    await expectBoth('Bake 20', 'Mix 110');
    await drag(page, [179, 140], [480, 50]);
    await expectBoth('Bake 20', 'Mix 110', 'mix>bake');
    await press(page, 'Lower it');
    await eventually(async () =>
      assert.ok(await page.$eval('scene-link', (link) => link.getPoints().at(-1).y >= 200)),
    );
    await use('Duplicate');
    await expectBoth('Bake 200', 'Mix 110', 'Mix 130', 'mix>bake');
    await use('Undo');
    await page.$eval('scene-viewport', (viewport) => viewport.select(['bake']));
    await use('Delete');
    await expectBoth('Mix 110');
    await use('Undo');
    await expectBoth('Bake 200', 'Mix 110', 'mix>bake');
  });
}
