import { expectFault, mount, stage, stripes } from '../../../test/support/index.js';

describe('scene-layered-background', () => {
  it('stacks its layers, and carries on without a broken one', async () => {
    const player = await mount(`<scene-layered-background decoration="${stripes(20, 20, ['blue'])}"
      surface="${stripes(40, 20, ['lime'])}" background="${stripes(60, 20, ['red'])}"></scene-layered-background>`);
    (await stage(player)).expect({ '10 10': 'blue', '30 10': 'lime', '50 10': 'red', '70 10': 'white' });
    Object.assign(player.firstElementChild, { decoration: 'data:image/png,broken', imageSize: 'stretch' });
    (await stage(player)).expect({ '10 10': 'lime', '190 90': 'lime' });
    expectFault('asset', 'broken');
  });
});
