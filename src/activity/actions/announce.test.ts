import { announced, expect, mount } from '../../../test/support/index.js';

describe('announce', () => {
  it('speaks to screen readers', async () => {
    const player = await mount();
    await player.run({ type: 'announce', text: 'Round two' });
    expect(announced(player)).to.equal('Round two');
  });
});
