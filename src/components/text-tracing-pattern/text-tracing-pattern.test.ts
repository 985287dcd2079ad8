import { expect, expectFault, frame, mount, mouse, record, stage } from '../../../test/support/index.js';

async function pattern(attributes, size = 'width="400" height="295"') {
  const player = await mount(
    `<scene-text-tracing-pattern ${size} ${attributes}></scene-text-tracing-pattern>`,
    size,
  );
  return [player, player.firstElementChild];
}

describe('<scene-text-tracing-pattern>', () => {
  it('centres its letters on three lines', async () => {
    const [player, row] = await pattern('text="l" repeat-text="2"', 'width="400" height="680"');
    (await stage(player)).expect({
      '5 10': '#323232',
      '3 192': '#898989',
      '5 413': '#323232',
      '176 300': '#898989',
      '200 300': 'white',
      '224 300': '#898989',
    });
    Object.assign(row, { showLines: false, xOffset: 0 });
    (await stage(player)).expect({ '5 413': 'white', '24 300': '#898989', '176 300': 'white' });
  });

  it('is traced letter by letter, and starts over with new text', async () => {
    const [player, row] = await pattern('text="l i" spacing="100" traceable');
    const events = record(row, 'scene-trace-letter', 'scene-trace-finish');
    await mouse.drag(player, [250, 88], [250, 171]);
    expect(row.progress ?? 0).to.equal(0);
    await mouse.drag(player, [150, 16], [150, 171]);
    expect(events[0].detail).to.include({ index: 1, letter: 'i' });
    (await stage(player)).expect({ '150 130': '#323232', '254 130': '#898989' });
    await mouse.drag(player, [250, 88], [250, 171]);
    await mouse.click(player, 250, 54);
    expect(events.map(({ type }) => type)).to.deep.equal(['scene-trace-letter', 'scene-trace-finish']);
    row.text = 'o';
    await frame();
    expect(row.progress).to.equal(0);
  });

  it('reports a character with no glyph, and draws the others', async () => {
    const [player] = await pattern('text="Жl"');
    expectFault('bad-value', 'Ж', 'no glyph');
    (await stage(player)).expect({ '200 130': '#898989' });
  });
});
