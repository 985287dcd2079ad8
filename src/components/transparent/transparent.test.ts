import { expect, expectBox, mount, mouse, record, stage } from '../../../test/support/index.js';

describe('<scene-transparent>', () => {
  it('draws nothing, and takes clicks in its area', async () => {
    const player = await mount(
      '<scene-transparent x="50" y="30" width="40" height="20" offset="10 0"></scene-transparent>',
    );
    const clicks = record(player.firstChild, 'click');
    for (const x of [35, 45, 75, 85]) await mouse.click(player, x, 40);
    expect(clicks.map((event) => event.clientX)).to.deep.equal([45, 75]);
    expectBox(player.firstChild.getBounds(), [40, 30, 40, 20]);
    expect((await stage(player)).boxOf()).to.be.undefined;
  });
});
