import { expect, expectBox, expectFault, insert, mount, screen, stage } from '../../../test/support/index.js';

const square = (filters, fill = 'rgb(200, 100, 50)') =>
  `<scene-rect x="80" y="30" width="40" height="40" fill="${fill}" filters='${filters}'></scene-rect>`;

describe('filters', () => {
  const colorFilters = [
    'brightness(0.5)',
    'contrast(150%)',
    'saturate(2)',
    'grayscale(1)',
    'sepia(0.8)',
    'invert(1)',
    'hue-rotate(120deg)',
    'invert(1) brightness(0.5)',
  ];
  for (const filter of colorFilters) {
    it(`${filter} gives the colour that CSS gives`, async () => {
      const reference = insert(
        `<div style="width:20px;height:20px;background:rgb(200,100,50);filter:${filter}"></div>`,
      );
      const expected = (await screen(reference.firstChild)).at(10, 10);
      (await stage(await mount(square(filter)))).expect({ '100 50': expected });
    });
  }

  it('blurs about as far as CSS does, in scene units at any size', async () => {
    const player = await mount(square('blur(6px)', 'black'));
    const reference = insert(
      '<div style="padding:30px 80px;width:40px"><div style="height:40px;background:#000;filter:blur(6px)"></div></div>',
    );
    const expected = await screen(reference.firstChild);
    const [plain, double] = [await stage(player), await stage(player, { scale: 2 })];
    for (const x of [70, 75, 80, 85, 90]) {
      expect(plain.at(x, 50)[0]).to.be.closeTo(expected.at(x, 50)[0], 14);
      expect(double.at(2 * x + 1, 100)[0]).to.be.closeTo(expected.at(x, 50)[0], 14);
    }
  });

  it('draws a glow, an outline and shadows outside the shape', async () => {
    const player = await mount(square('[{"name": "outline", "width": 5, "color": "blue"}]', 'red'));
    const rect = player.firstChild;
    (await stage(player)).expect({ '77 50': 'blue', '72 50': 'white', '82 50': 'red' });
    rect.filters = 'glow(12 lime)';
    (await stage(player)).expect({ '79 50': 'lime', '60 50': 'white', '100 50': 'red' });
    rect.filters = 'drop-shadow(20px 10px 0 blue)';
    (await stage(player)).expect({ '130 75': 'blue', '85 75': 'white' });
    rect.filters = [{ name: 'shadow', distance: 20, blur: 0 }];
    (await stage(player)).expect({ '128 78': [127, 127, 127] });
  });

  it('adds, replaces and removes one filter at a time', async () => {
    const player = await mount(square('outline(4 blue)', 'red'));
    const rect = player.firstChild;
    rect.addFilter('brightness', { value: 0.2 });
    rect.addFilter('brightness', 0.5);
    (await stage(player)).expect({ '100 50': [127, 0, 0], '78 50': [0, 0, 127] });
    rect.removeFilter('outline');
    (await stage(player)).expect({ '100 50': [127, 0, 0], '78 50': 'white' });
    expect(rect.filters).to.deep.equal([{ name: 'brightness', value: 0.5 }]);
  });

  it('reports a wrong filter and keeps the others', async () => {
    const player = await mount(square('invert greyscale', 'red'));
    expectFault('bad-value', '"greyscale"', 'Try grayscale');
    player.firstChild.addFilter('invert', { value: 'lots' });
    (await stage(player)).expect({ '100 50': 'cyan' });
    expectFault('bad-value', 'invert', '"lots"');
  });

  it("pulsates about the centre on the player's clock, and leaves the props alone", async () => {
    const player = await mount(square('pulsation', 'red'), 'paused');
    await player.advance(200);
    expectBox((await stage(player)).boxOf(), [76, 26, 48, 48]);
    expect(player.firstChild.getScale()).to.deep.equal({ x: 1, y: 1 });
    player.firstChild.removeFilter('pulsation');
    expectBox((await stage(player)).boxOf(), [80, 30, 40, 40]);
  });

  it('pulsates opacity and glow', async () => {
    const player = await mount(square('[{"name":"alpha-pulsation","no-interval":true}]', 'black'), 'paused');
    await player.advance(1200);
    (await stage(player)).expect({ '100 50': [102, 102, 102] });
    player.firstChild.filters = [];
    player.firstChild.addFilter('glow-pulsation', { color: 'blue', duration: 1000 });
    await player.advance(250);
    (await stage(player)).expect({ '79 50': 'blue' });
    await player.advance(500);
    (await stage(player)).expect({ '79 50': 'white' });
  });
});
