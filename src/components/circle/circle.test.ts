import { expectBox, mount, stage } from '../../../test/support/index.js';

describe('<scene-circle>', () => {
  it('is centred on x and y, unless origin says otherwise', async () => {
    const player = await mount(
      '<scene-circle x="100" y="50" radius="30" fill="red" border-width="5" border-color="blue"></scene-circle>',
    );
    (await stage(player)).expect({ '100 50': 'red', '72 50': 'red', '67 50': 'blue', '72 22': 'white' });
    Object.assign(player.firstChild, { origin: 'top-left', radius: 10 });
    expectBox(player.firstChild.getBounds(), [100, 50, 20, 20]);
  });
});
