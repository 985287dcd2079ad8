import { mount, stage, stripes } from '../../../test/support/index.js';

describe('scene-carousel', () => {
  it('passes first, repeats next inside its box, and finishes on last', async () => {
    const player = await mount(
      `<scene-carousel x="20" width="100" speed="100" first="${stripes(60, 100, ['red'])}"
      next="${stripes(40, 50, ['lime', 'blue'])}" last="${stripes(100, 100, ['black'])}"></scene-carousel>`,
      'paused',
    );
    const carousel = player.firstElementChild;
    (await stage(player)).expect({ '70 10': 'red', '90 90': 'lime', '110 10': 'blue', '130 10': 'white' });
    await player.advance(200);
    (await stage(player)).expect({ '10 10': 'white', '50 10': 'red', '70 10': 'lime' });
    carousel.speed = 1000;
    await player.advance(460);
    carousel.start = false;
    await player.advance(20);
    (await stage(player)).expect({ '30 10': 'blue', '50 10': 'lime', '110 10': 'blue' });
    carousel.start = true;
    carousel.finish();
    await player.advance(1000);
    (await stage(player)).expect({ '22 10': 'black', '118 10': 'black' });
    carousel.restart();
    (await stage(player)).expect({ '70 10': 'red' });
  });
});
