import { accessibilityTree, expect, expectFault, mount, stage } from '../../../test/support/index.js';

const BAR =
  '<scene-progress label="Done" x="10" y="10" width="100" foreground-color="red" background-color="lime"';

describe('<scene-progress>', () => {
  it('fills from the left, within its round ends', async () => {
    const player = await mount(`${BAR} value="40%"></scene-progress>`);
    (await stage(player)).expect({ '48 20': 'red', '52 20': 'lime', '60 9': '#1d2350' });
    expect(await accessibilityTree()).to.include('progressbar Done 40');
    player.firstChild.setValue(0.03);
    (await stage(player)).expect({ '11 20': 'red', '15 20': 'lime', '10 10': 'white' });
  });

  it('reports a value out of range, and shows the nearer end', async () => {
    const player = await mount(`${BAR} value="40"></scene-progress>`);
    (await stage(player)).expect({ '105 20': 'red' });
    expectFault('bad-value', '40', '0 to 1');
  });
});
