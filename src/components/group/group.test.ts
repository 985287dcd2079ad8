import { expectBox, mount, stage } from '../../../test/support/index.js';

const group = (attributes) =>
  `<scene-group ${attributes}><scene-rect x="10" y="10" width="40" height="20" fill="red"></scene-rect></scene-group>`;

describe('<scene-group>', () => {
  it('moves, scales and fades its children, at any depth', async () => {
    const player = await mount(
      `<scene-group x="20" scale="2" opacity="0.5">${group('x="10"')}</scene-group>`,
    );
    expectBox(player.querySelector('scene-rect').getBounds(), [60, 20, 80, 40]);
    (await stage(player)).expect({ '65 25': [255, 127, 127], '55 25': 'white' });
  });

  it('clips to its mask, with round corners, until the mask goes', async () => {
    const player = await mount(group('mask="20 10 20 20" border-radius="50%"'));
    (await stage(player)).expect({ '15 20': 'white', '21 11': 'white', '30 20': 'red' });
    expectBox(player.firstChild.getBounds(), [20, 10, 20, 20]);
    player.firstChild.mask = null;
    (await stage(player)).expect({ '15 20': 'red' });
  });

  it('keeps its origin on its content as that changes', async () => {
    const player = await mount(group('x="100" y="50" origin="center"'));
    player.querySelector('scene-rect').width = 80;
    expectBox((await stage(player)).boxOf(), [60, 40, 80, 20]);
  });

  it('turns about its pivot without shifting', async () => {
    const player = await mount(group('pivot="center"'));
    expectBox(player.firstChild.getBounds(), [10, 10, 40, 20]);
    player.firstChild.rotation = 90;
    expectBox(player.firstChild.getBounds(), [20, 0, 20, 40]);
  });

  it('draws above later siblings only while it is an overlay', async () => {
    const player = await mount(`${group('overlay')}<scene-rect fill="blue"></scene-rect>`);
    (await stage(player)).expect({ '20 20': 'red' });
    player.firstChild.overlay = false;
    (await stage(player)).expect({ '20 20': 'blue' });
  });
});
