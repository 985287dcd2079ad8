import { accessibilityTree, expect, mount, stage } from '../../../test/support/index.js';

describe('<scene-counter>', () => {
  it('counts, and keeps its number through a removal', async () => {
    const player = await mount('<scene-counter value="8"></scene-counter>');
    const counter = player.firstChild;
    const oneDigit = (await stage(player)).boxOf().width;
    counter.inc();
    counter.inc();
    counter.remove();
    expect((await stage(player)).boxOf()).to.be.undefined;
    player.append(counter);
    expect((await stage(player)).boxOf().width).to.be.above(oneDigit * 1.5);
    expect(counter.value).to.equal(10);
    expect(await accessibilityTree()).to.include('text 10');
  });
});
