import fc from 'fast-check';
import {
  create,
  expect,
  expectBox,
  expectFault,
  mount,
  mouse,
  record,
  stage,
} from '../../../test/support/index.js';

describe('<scene-polygon>', () => {
  it('fills its corners, takes clicks inside them, and follows its props', async () => {
    const player = await mount('<scene-polygon path="0,0 100,0 0,100" fill="red"></scene-polygon>');
    const shape = player.firstElementChild;
    (await stage(player)).expect({ '20 20': 'red', '80 80': 'white' });
    const clicks = record(shape, 'click');
    await mouse.click(player, 80, 80);
    await mouse.click(player, 20, 20);
    expect(clicks).to.have.length(1);
    Object.assign(shape, {
      path: [
        [100, 0],
        [100, 100],
        [0, 100],
      ],
      fill: 'blue',
    });
    (await stage(player)).expect({ '20 20': 'white', '80 80': 'blue' });
    expectBox(shape.getBounds(), [0, 0, 100, 100]);
  });

  it('reads corners as text, JSON, pairs or points', () => {
    const shape = create('scene-polygon');
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.integer(), fc.integer()), { minLength: 1 }), (pairs) => {
        for (const path of [pairs.join(' '), JSON.stringify(pairs), pairs, pairs.map(([x, y]) => ({ x, y }))])
          expect(Object.assign(shape, { path }).path).to.deep.equal(pairs);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  it('reports half a point', async () => {
    await mount('<scene-polygon path="0,0 100,0 7"></scene-polygon>');
    expectFault('bad-value', 'list of points');
  });
});
