import { expect, expectBox, mount, stage } from '../../../test/support/index.js';

describe('<scene-anchor>', () => {
  it('has a place on the stage, and draws nothing', async () => {
    const player = await mount(
      '<scene-group x="10"><scene-anchor x="30" y="40"></scene-anchor></scene-group>',
    );
    expectBox(player.querySelector('scene-anchor').getBounds(), [40, 40, 0, 0]);
    expect((await stage(player)).boxOf()).to.equal(undefined);
  });
});
