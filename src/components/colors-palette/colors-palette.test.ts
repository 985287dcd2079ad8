import { accessibilityTree, expect, mount, mouse, record, stage } from '../../../test/support/index.js';

describe('scene-colors-palette', () => {
  it('gives the clicked colour as a number, in a row or a column', async () => {
    const player = await mount(`<scene-painting-area id="paper"></scene-painting-area>
      <scene-colors-palette for="paper" width="200" colors="red rgb(0 0 255)"></scene-colors-palette>`);
    const [area, palette] = player.children;
    const events = record(palette, 'change');
    expect(palette.value).to.equal(0xff0000);
    (await stage(player)).expect({ '72 48': 'red', '128 26': 'blue', '128 48': 'white' });
    await mouse.click(player, 128, 26);
    expect([events[0].detail.color, palette.value, area.color, area.strokes.length]).to.deep.equal([
      255, 255, 255, 0,
    ]);
    Object.assign(palette, { width: 40, height: 100, defaultColor: 'lime', colors: ['lime', 'blue'] });
    (await stage(player)).expect({ '22 31': 'lime', '18 69': 'blue' });
    expect(area.color).to.equal(0x00ff00);
  });

  it('names its colours', async () => {
    await mount('<scene-colors-palette></scene-colors-palette>');
    expect(await accessibilityTree()).to.include.members(
      ['blue', 'green', 'pink', 'yellow', 'black'].map((name) => `radio ${name}`),
    );
  });
});
