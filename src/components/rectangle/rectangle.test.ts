import {
  countCalls,
  expect,
  expectBox,
  expectFault,
  insert,
  mount,
  screen,
  stage,
} from '../../../test/support/index.js';

const rect = (attributes) => `<scene-rect x="50" y="20" width="100" height="60" ${attributes}></scene-rect>`;

describe('<scene-rect>', () => {
  it('shows from a bare tag', async () => {
    expectBox((await stage(await mount('<scene-rect></scene-rect>'))).boxOf(), [0, 0, 100, 100]);
  });

  it('rounds each corner by itself', async () => {
    const player = await mount(rect('fill="red" border-radius="30 0 30px 0"'));
    (await stage(player)).expect({ '53 23': 'white', '147 23': 'red', '147 77': 'white', '53 77': 'red' });
    player.firstChild.borderRadius = 9999;
    (await stage(player)).expect({ '147 23': 'white', '52 50': 'red', '100 21': 'red' });
  });

  it('puts its border outside, with no seam and nothing under a clear fill', async () => {
    const player = await mount(rect('fill="black" border-width="6" border-radius="20"'));
    const pixels = (await stage(player)).expect({ '45 50': 'black', '43 50': 'white' });
    for (let step = 0; step < 12; step++) pixels.expect({ [`${53 + step} ${23 + step}`]: 'black' });
    Object.assign(player.firstChild, { fill: 'transparent', borderColor: 'blue' });
    (await stage(player)).expect({ '47 50': 'blue', '52 50': 'white' });
    expectBox(player.firstChild.getBounds(), [50, 20, 100, 60]);
  });

  const gradients = [
    'linear-gradient(red, blue)',
    'linear-gradient(60deg, red, lime 30%, blue)',
    'linear-gradient(to top left, transparent, black)',
    'radial-gradient(gold, teal)',
    'radial-gradient(circle at 25% 75%, white 10%, navy)',
  ];
  for (const gradient of gradients) {
    it(`paints ${gradient} as CSS does`, async () => {
      const reference = await screen(
        insert(`<div style="width:200px;height:100px;background:${gradient}"></div>`).firstChild,
      );
      const player = await mount(`<scene-rect width="200" fill="${gradient}"></scene-rect>`);
      expect((await stage(player)).differences(reference, 8)).to.equal(0);
    });
  }

  it('reports a gradient that it cannot read', async () => {
    await mount(rect('fill="linear-gradient(red, blurple)"'));
    expectFault('bad-value', 'colour or gradient');
  });

  it('casts a shadow like box-shadow', async () => {
    const shadow = 'shadow-color="#0008" shadow-distance="8" shadow-angle="90" shadow-blur="12"';
    const player = await mount(rect(`fill="red" ${shadow}`));
    const reference = insert(
      '<div style="padding:20px 50px;width:100px"><div style="height:60px;background:red;box-shadow:0 8px 12px #0008"></div></div>',
    );
    const [found, expected] = [await stage(player), await screen(reference.firstChild)];
    for (const y of [50, 82, 86, 90, 94, 98]) found.expect({ [`100 ${y}`]: expected.at(100, y) }, 8);
  });

  it('draws a thousand rounded, bordered ones in one call', async () => {
    const player = await mount(rect('border-radius="8" border-width="1"').repeat(1000));
    expect(await countCalls(player.app.renderer.gl, 'drawElements', () => player.app.render())).to.equal(1);
  });
});
