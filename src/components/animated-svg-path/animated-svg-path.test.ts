import {
  accessibilityTree,
  expect,
  frame,
  mount,
  mouse,
  press,
  record,
  stage,
  touch,
} from '../../../test/support/index.js';

async function path(attributes) {
  const player = await mount(
    `<scene-animated-svg-path ${attributes} path="M20 20H180M180 80H20" stroke="red"></scene-animated-svg-path>`,
    'paused',
  );
  return [player, player.firstElementChild];
}

describe('<scene-animated-svg-path>', () => {
  it('draws its strokes in order, and takes time between them', async () => {
    const [player, line] = await path('duration="380"');
    (await stage(player)).expect({ '30 80': 'red' });
    const drawn = line.play();
    await player.advance(80);
    (await stage(player)).expect({ '95 20': 'red', '115 20': 'white', '170 80': 'white' });
    await player.advance(130);
    (await stage(player)).expect({ '175 20': 'red', '179 80': 'white' });
    await player.advance(170);
    expect(await drawn).to.be.true;
    (await stage(player)).expect({ '22 80': 'red' });
  });

  it('resolves false when stopped, reset or removed', async () => {
    const [player, line] = await path('');
    for (const [end, color] of [
      ['stop', 'red'],
      ['reset', 'white'],
      ['remove', 'white'],
    ]) {
      const drawn = line.play();
      await player.advance(500);
      line[end]();
      expect(await drawn).to.be.false;
      (await stage(player)).expect({ '30 20': color, '30 80': color });
    }
  });

  it('plays a letter that was set just before', async () => {
    const [player, line] = await path('duration="100" scale="0.5"');
    line.path = 'l';
    const drawn = line.play();
    await player.advance(100);
    expect(await drawn).to.be.true;
    (await stage(player)).expect({ '5 90': 'red' });
  });

  it('is traced from the start of each stroke, and keeps its progress when put back', async () => {
    const [player, line] = await path('traceable');
    const finishes = record(line, 'scene-trace-finish');
    await mouse.drag(player, [180, 20], [20, 20]);
    expect(line.progress ?? 0).to.equal(0);
    await mouse.drag(player, [20, 30], [75, 30]);
    expect(line.progress).to.be.closeTo(0.25, 0.01);
    line.remove();
    await frame();
    player.append(line);
    (await stage(player)).expect({ '60 20': 'red', '140 24': 'white' });
    await mouse.drag(player, [100, 20], [180, 20]);
    expect(finishes).to.have.length(0);
    await touch('Start', player, [180, 80]);
    await touch('Move', player, [20, 80]);
    await touch('End', player);
    expect([line.progress, finishes.length]).to.deep.equal([1, 1]);
    line.path = 'M20 50H180';
    await frame();
    expect(line.progress).to.equal(0);
  });

  it('takes input only while active and enabled', async () => {
    const [player, line] = await path('traceable active="false"');
    await mouse.drag(player, [20, 20], [75, 20]);
    expect((await stage(player)).boxOf()).to.equal(undefined);
    line.activate();
    line.enable = false;
    await mouse.drag(player, [20, 20], [75, 20]);
    expect(line.progress ?? 0).to.equal(0);
    line.enable = true;
    await mouse.drag(player, [20, 20], [75, 20]);
    expect(line.progress).to.be.above(0.2);
  });

  it('is traced by keyboard', async () => {
    const [, line] = await path('traceable path="M20 20h48" label="Line"');
    const events = record(line, 'input', 'change', 'scene-trace-finish');
    await frame();
    await press('Tab', 'Space', 'ArrowRight');
    await frame();
    expect(await accessibilityTree()).to.include('slider Line 50');
    await press('Space', 'Space', 'Space');
    expect(events.map(({ type }) => type).join(' ')).to.equal(
      `${'input change '.repeat(4)}scene-trace-finish`,
    );
  });
});
