import {
  accessibilityTree,
  expect,
  expectFault,
  mount,
  mouse,
  press,
  record,
  stage,
} from '../../../test/support/index.js';

describe('scene-painting-toolset', () => {
  it('drives an area by pointer and keys', async () => {
    const player = await mount(
      `<scene-painting-toolset for="paper" option-labels="feutre, gros pinceau"></scene-painting-toolset>
      <scene-painting-area id="paper" x="200"></scene-painting-area>`,
      'width="300" height="200"',
    );
    const [tools, area] = player.children;
    const events = record(tools, 'input', 'change');
    expect([tools.value, area.tool]).to.deep.equal(['felt-tip', 'felt-tip']);
    (await stage(player)).expect({ '160 175': 'white' });
    await mouse.click(player, 100, 175);
    (await stage(player)).expect({ '160 175': '#ed91aa' });
    tools.focus();
    await press('ArrowDown', 'ArrowDown');
    expect(events.map(({ detail }) => detail.tool).join()).to.equal(
      'eraser,eraser,felt-tip,felt-tip,brush,brush',
    );
    expect(area.tool).to.equal('brush');
    tools.value = 'pencil';
    await player.settled();
    expect([area.tool, events.length]).to.deep.equal(['pencil', 6]);
    expect(await accessibilityTree()).to.include.members([
      'radiogroup Tools',
      'radio gros pinceau',
      'radio eraser',
    ]);
  });

  it('reports a for that names no area', async () => {
    await mount('<scene-painting-toolset for="papr"></scene-painting-toolset>');
    expectFault('missing-reference', 'papr');
  });
});
