import { mount, stage } from '../../../test/support/index.js';

describe('<scene-background>', () => {
  it('shows its picture as it is, or fitted to the stage', async () => {
    const player = await mount('<scene-background src="/test/fixtures/red-blue.png"></scene-background>');
    (await stage(player)).expect({ '5 5': 'red', '35 15': 'blue', '45 15': 'white' });
    player.firstChild.imageSize = 'cover';
    (await stage(player)).expect({ '90 95': 'red', '195 95': 'blue' });
    await player.firstChild.setSrc('/test/fixtures/lime.png');
    (await stage(player)).expect({ '195 95': 'lime' });
  });

  it('fills the stage, also when that grows', async () => {
    const player = await mount('<scene-background fill="teal"></scene-background>');
    player.width = 300;
    (await stage(player)).expect({ '0 0': 'teal', '299 99': 'teal' });
  });
});
