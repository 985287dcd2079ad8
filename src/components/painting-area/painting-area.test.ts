import fc from 'fast-check';
import {
  expect,
  expectFault,
  mount,
  mouse,
  press,
  record,
  stage,
  touch,
  until,
} from '../../../test/support/index.js';
import { strokeList } from './strokes.js';

async function setUp(attributes = 'tool="pencil" color="red"') {
  const player = await mount(`<scene-painting-area ${attributes}></scene-painting-area>`);
  return [player, player.firstElementChild];
}

describe('scene-painting-area', () => {
  it('paints, erases, clears, undoes and redoes', async () => {
    const [player, area] = await setUp();
    const events = record(area, 'input', 'change');
    await mouse.drag(player, [20, 50], [180, 50]);
    await mouse.click(player, 20, 20);
    area.tool = 'eraser';
    await mouse.click(player, 150, 50);
    (await stage(player)).expect({ '60 50': 'red', '60 57': 'white', '20 20': 'red', '150 50': 'white' });
    expect(events).to.have.length(6);
    area.clear();
    expect((await stage(player)).boxOf()).to.equal(undefined);
    area.undo();
    area.undo();
    (await stage(player)).expect({ '150 50': 'red' });
    area.redo();
    (await stage(player)).expect({ '60 50': 'red', '150 50': 'white' });
  });

  it('keeps brush strokes through a removal, a resize and saving', async () => {
    const [player, area] = await setUp('');
    await mouse.drag(player, [40, 40], [90, 60], [160, 40]);
    const painted = await stage(player);
    expect(painted.boxOf().height).to.be.above(50);
    area.remove();
    await player.settled();
    player.append(area);
    area.width = 50;
    (await stage(player)).expect({ '90 60': 'white' });
    area.width = null;
    expect((await stage(player)).differences(painted)).to.equal(0);
    const [copy] = await setUp(`strokes='${JSON.stringify(area.strokes)}'`);
    expect((await stage(copy)).differences(painted)).to.equal(0);
    expect([area.undo(), area.undo()]).to.deep.equal([true, false]);
  });

  it('keeps its paint through a lost context', async () => {
    const [player] = await setUp();
    await mouse.drag(player, [20, 50], [180, 50]);
    await player.settled();
    const canvas = player.shadowRoot.querySelector('canvas');
    const loss = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    const events = record(canvas, 'webglcontextlost', 'webglcontextrestored');
    loss.loseContext();
    await until(() => events.length);
    loss.restoreContext();
    await until(() => events.length > 1);
    (await stage(player)).expect({ '100 50': 'red', '100 20': 'white' });
  });

  it('stays sharp when enlarged', async () => {
    const [player] = await setUp(
      `width="20" height="10" scale="10" strokes='[{"tool":"pencil","width":4,"points":[0,5,20,5]}]'`,
    );
    (await stage(player)).expect({ '100 28': 'white', '100 32': 'black' });
  });

  it('takes two fingers at once', async () => {
    const [player, area] = await setUp();
    await touch('Start', player, [20, 20, 0], [20, 80, 1]);
    await touch('Move', player, [180, 20, 0], [180, 80, 1]);
    await touch('End', player);
    (await stage(player)).expect({ '100 20': 'red', '100 80': 'red', '100 50': 'white' });
    expect(area.strokes).to.have.length(2);
  });

  it('paints by keyboard, with a cursor', async () => {
    const [player, area] = await setUp();
    await press('Tab');
    expect((await stage(player)).boxOf().x).to.be.within(90, 96);
    await press('Space', 'Shift+ArrowRight', 'Space', 'Shift+ArrowDown');
    (await stage(player)).expect({ '110 50': 'red', '120 60': 'white' });
    await press('Control+z');
    area.blur();
    expect((await stage(player)).boxOf()).to.equal(undefined);
  });

  it('reports a broken stroke and keeps the rest', async () => {
    const [player] = await setUp(
      `strokes='[{"tool":"pencil","points":[9,9]},{"tool":"pencil","points":[1]}]'`,
    );
    (await stage(player)).expect({ '9 9': 'black' });
    expectFault('bad-value', 'Item 2');
  });

  it('reads back whatever it has read, and never throws', () => {
    const stroke = fc.record({ tool: fc.constant('brush'), points: fc.array(fc.integer()) });
    fc.assert(
      fc.property(fc.array(fc.oneof(stroke, fc.jsonValue())), (items) => {
        const read = strokeList.read(items);
        // A list with nothing good in it is refused whole, so that the painting stays.
        if (!read) return void expect(strokeList.problems(items)).to.have.length(items.length).above(0);
        expect(read.length + strokeList.problems(items).length).to.equal(items.length);
        expect(strokeList.read(JSON.stringify(read))).to.deep.equal(read);
      }),
      { seed: 1 },
    );
  });
});
