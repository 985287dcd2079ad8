import { expect, expectBox, mount, stage } from '../../../test/support/index.js';

describe('<scene-sound-bar>', () => {
  it('rests half full, and moves only while active', async () => {
    const player = await mount('<scene-sound-bar width="188" height="93"></scene-sound-bar>', 'paused');
    const after = async (ms) => (await player.advance(ms), stage(player));
    const resting = await after(500);
    expectBox(resting.boxOf(), [0, 48, 188, 45]);
    expect(resting.at(2, 92)[0]).to.be.above(resting.at(185, 92)[0] + 60);
    player.firstChild.activate();
    const moved = await after(500);
    expect(moved.differences(resting)).to.be.above(0);
    player.firstChild.deactivate();
    expect((await after(500)).differences(moved)).to.equal(0);
  });
});
