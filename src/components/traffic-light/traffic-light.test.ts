import { accessibilityTree, expect, mount, stage } from '../../../test/support/index.js';

describe('<scene-traffic-light>', () => {
  it('lights one lamp, or none, and says which', async () => {
    const player = await mount(
      '<scene-traffic-light height="83" color="red" green-text="Vert"></scene-traffic-light>',
    );
    const lit = async () => {
      const pixels = await stage(player);
      return [18, 42, 66].map((y) => Math.max(...pixels.at(20, y).slice(0, 3)) > 200);
    };
    expect(await lit()).to.deep.equal([true, false, false]);
    player.firstChild.setTrafficLight('green');
    expect(await lit()).to.deep.equal([false, false, true]);
    expect(await accessibilityTree()).to.include('text Vert');
    player.firstChild.setTrafficLight('off');
    expect(await lit()).to.deep.equal([false, false, false]);
  });
});
