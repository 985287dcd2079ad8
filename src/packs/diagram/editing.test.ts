import { sendKeys } from '@web/test-runner-commands';
import {
  expectAt,
  expectPoints,
  link,
  mountDiagram,
  node,
  reasonsOf,
} from '../../../test/support/diagram.js';
import {
  announced,
  countCalls,
  delay,
  expect,
  expectBox,
  expectFault,
  mount,
  mouse,
  press,
  record,
  stage,
  touch,
  until,
} from '../../../test/support/index.js';

const PAIR = node('a', 100, 100, 'controls heading="A"') + node('b', 400, 100, 'controls heading="B"');
const linksOf = (viewport) => [...viewport.querySelectorAll('scene-link')].map(({ from, to }) => from + to);

async function holding(key, act) {
  await sendKeys({ down: key });
  await act();
  await sendKeys({ up: key });
}

/** Handles show once the pointer is over their node. */
async function dragHandle(player, over, ...places) {
  await mouse.move(player, ...over);
  await player.settled();
  await mouse.drag(player, ...places);
}

describe('editing a diagram', () => {
  it('moves a selection on the grid, as one change that can be undone', async () => {
    const { player, viewport, $, changes } = await mountDiagram(PAIR + node('c', 100, 300), 'grid="20"');
    await holding('Shift', () => mouse.drag(player, [50, 50], [300, 120], [550, 200]));
    expect(viewport.getSelected()).to.deep.equal([$('a'), $('b')]);
    await mouse.drag(player, [130, 115], [150, 130], [167, 158]);
    expectAt($('a'), 140, 140);
    expectAt($('b'), 440, 140);
    expectAt($('c'), 100, 300);
    expect(changes[0].detail.changes.map(({ id, props }) => [id, props])).to.deep.equal([
      ['a', { x: 140, y: 140 }],
      ['b', { x: 440, y: 140 }],
    ]);
    await press('Control+z');
    expectAt($('b'), 400, 100);
    await press('Control+y');
    expectAt($('b'), 440, 140);
    expect([reasonsOf(changes), $('a').dragGrid]).to.deep.equal([['move', 'undo', 'redo'], undefined]);
    await mouse.click(player, 20, 20);
    expect(viewport.getSelected()).to.be.empty;
  });

  it('moves by keyboard at any zoom, and takes back a move that is cancelled or refused', async () => {
    const { player, $, changes } = await mountDiagram(PAIR, 'grid="20" zoom="2"');
    $('a').focus();
    await press('Enter', 'ArrowLeft', 'ArrowLeft', 'Enter', 'ArrowUp');
    expectAt($('a'), 60, 80);
    await press('Enter', 'ArrowLeft', 'Escape');
    player.addEventListener('scene-before-change', (event) => event.preventDefault());
    await press('ArrowUp');
    expectAt($('a'), 60, 80);
    expect(reasonsOf(changes)).to.deep.equal(['move', 'move']);
  });

  it('resizes a node with controls, also outside a viewport', async () => {
    const player = await mount(node('a', 60, 30, 'controls'));
    const changes = record(player, 'scene-change');
    await dragHandle(player, [100, 50], [61, 31], [50, 20], [21, 11]);
    expectBox(player.firstChild.getBounds(), [20, 10, 140, 80]);
    expect(reasonsOf(changes)).to.deep.equal(['resize']);
  });

  it('connects from a port, unless the page cancels it, and moves an end to another node', async () => {
    const { player, viewport, $, changes } = await mountDiagram(
      PAIR + node('c', 400, 300, 'controls'),
      'editable',
    );
    const connects = record(player, 'scene-connect');
    player.addEventListener('scene-connect', (event) => event.preventDefault(), { once: true });
    for (const made of [[], ['ab'], ['ab']]) {
      await dragHandle(player, [150, 130], [199, 130], [300, 140], [450, 130]);
      expect(linksOf(viewport)).to.deep.equal(made);
    }
    expect(connects[0].detail).to.deep.equal({
      name: 'a',
      from: 'a',
      to: 'b',
      fromPort: 'right',
      toPort: null,
      link: null,
    });
    expectPoints(viewport.lastChild, [
      [200, 130],
      [400, 130],
    ]);

    await mouse.click(player, 300, 130);
    await dragHandle(player, [300, 130], [398, 130], [420, 200], [450, 303]);
    expect([viewport.lastChild.to, viewport.lastChild.toPort]).to.deep.equal(['c', 'top']);
    await dragHandle(player, [325, 215], [449, 299], [300, 350], [100, 350]);
    expectPoints(viewport.lastChild, [
      [200, 130],
      [450, 300],
    ]);
    expect(reasonsOf(changes)).to.deep.equal(['connect', 'connect']);
    expectAt($('a'), 100, 100);
  });

  it('draws a second link from a port, and picks ports by keyboard', async () => {
    const { player, viewport, $ } = await mountDiagram(
      PAIR + link('a', 'b') + '<scene-node x="400" y="300" controls></scene-node>',
      'editable',
    );
    await dragHandle(player, [150, 130], [201, 130], [300, 200], [450, 330]);
    expect(linksOf(viewport)).to.deep.equal(['ab', 'anode-1']);
    viewport.undo();
    expect(viewport.lastChild.objectName).to.be.undefined;
    $('ab').focus();
    await press('Shift+C', 'p', 'Enter');
    expect([$('ab').from, $('ab').fromPort, announced(player)]).to.deep.equal([
      'a',
      'top',
      'Connected A to B.',
    ]);
  });

  it('only asks for additions and removals unless it is editable', async () => {
    const { viewport, $, changes } = await mountDiagram(PAIR + link('b', 'a'));
    const before = viewport.innerHTML;
    $('a').focus();
    await press('c', 'Enter', 'Delete');
    expect(viewport.addNode({ heading: 'New' })).to.be.null;
    expect(viewport.innerHTML).to.equal(before);
    const asked = changes.map(({ detail }) =>
      detail.changes.map(({ type, kind, id }) => `${type} ${kind} ${id}`),
    );
    expect(asked).to.deep.equal([
      ['add link link-1'],
      ['remove link ba', 'remove node a'],
      ['add node node-2'],
    ]);
    expect(changes[0].detail.changes[0].props).to.deep.equal({ from: 'a', to: 'b' });
  });

  it('deletes a node with its links, and undo brings the same tags back in their places', async () => {
    const { player, viewport, $ } = await mountDiagram(PAIR + link('a', 'b') + node('c', 0, 300), 'editable');
    const tags = [...viewport.children];
    await mouse.click(player, 130, 115);
    await press('Delete');
    expect([...viewport.children]).to.deep.equal([$('b'), $('c')]);
    await press('Control+z');
    expect([...viewport.children]).to.have.ordered.members(tags);
    expectPoints($('ab'), [
      [200, 130],
      [400, 130],
    ]);
  });

  it('highlights text under the pointer, and edits it in a real field', async () => {
    const { player, $, changes } = await mountDiagram(PAIR + link('a', 'b'), 'zoom="0.5" pan-x="100"');
    const isBlue = ([red, , blue]) => blue > 200 && red < 120;
    $('a').setProps({ controls: false, 'font-size': 60 });
    expect((await stage(player)).boxOf(isBlue)).to.be.undefined;
    await mouse.move(player, 175, 65);
    expect((await stage(player)).boxOf(isBlue).count).to.be.above(20);
    await mouse.doubleClick(player, 175, 65);
    const field = player.shadowRoot.activeElement;
    expect([field.localName, field.value]).to.deep.equal(['textarea', 'A']);
    expect(field.getBoundingClientRect().x - player.getBoundingClientRect().x).to.be.closeTo(154, 1);
    await sendKeys({ type: '<b>c' });
    await press('Backspace', 'Tab', 'x', 'Escape');
    expect([$('a').heading, $('a').text, field.isConnected]).to.deep.equal(['<b>', undefined, false]);
    $('ab').focus();
    await press('F2', 'y');
    await mouse.click(player, 20, 300);
    expect([$('ab').label, reasonsOf(changes)]).to.deep.equal(['y', ['edit', 'edit']]);
  });

  it('allows no edit when it is read-only, and pans instead', async () => {
    const { player, viewport, $, changes } = await mountDiagram(PAIR, 'readonly editable');
    await mouse.drag(player, [130, 115], [150, 115], [180, 115]);
    await press('Delete', 'F2', 'c', 'Enter');
    expectAt($('a'), 100, 100);
    expect([viewport.panX, changes.length]).to.deep.equal([50, 0]);
  });
});

describe('containers', () => {
  const BOX =
    '<scene-node id="box" container controls x="300" y="100" width="200" height="200" fill="blue"></scene-node>';

  it('takes in a node that is dropped on it, carries it, and lets it go', async () => {
    const { player, viewport, $ } = await mountDiagram(node('a', 20, 20, 'fill="red"') + BOX);
    await mouse.drag(player, [50, 50], [200, 100], [350, 180]);
    expect($('box').getMembers()).to.deep.equal([$('a')]);
    expect(announced(player)).to.equal('a is in box.');
    await mouse.move(player, 470, 280);
    await mouse.down();
    await mouse.move(player, 370, 300);
    (await stage(player)).expect({ '270 200': 'red', '370 280': 'blue' });
    await mouse.up();
    expectAt($('a'), 220, 170);
    viewport.undo();
    await player.settled();
    expectAt($('a'), 320, 150);
    $('box').setProps({ x: 280, width: 220 });
    await player.settled();
    $('box').y = 0;
    (await stage(player)).expect({ '370 80': 'red' });
    await mouse.drag(player, [350, 65], [200, 100], [50, 335]);
    expect([$('a').inside, $('box').getMembers()]).to.deep.equal([undefined, []]);
  });

  it('keeps its members through several moves, and when all is selected', async () => {
    const { player, $ } = await mountDiagram(
      BOX + node('a', 320, 150, 'inside="box"') + node('b', 0, 0, 'inside="nowhere"'),
    );
    await player.settled();
    expectFault('missing-reference', '"nowhere"');
    $('box').focus();
    await press('ArrowLeft', 'ArrowLeft');
    expectAt($('a'), 300, 150);
    await press('Control+a');
    await mouse.drag(player, [350, 180], [200, 180], [100, 180]);
    expect([$('box').x, $('a').x, $('a').inside]).to.deep.equal([30, 50, 'box']);
  });

  it('cannot go into itself, or into what it holds', async () => {
    const { player, $ } = await mountDiagram(BOX + node('inner', 320, 130, 'container inside="box"'));
    await mouse.drag(player, [470, 280], [400, 200], [350, 150]);
    expect([$('box').inside, $('inner').inside]).to.deep.equal([undefined, 'box']);
    $('inner').inside = 'inner';
    await player.settled();
    expectFault('bad-value', 'inside itself');
  });

  it('carries nested tags, and takes one out when it is dragged away', async () => {
    const { player, viewport, $ } = await mountDiagram(
      BOX.replace('><', `>${node('a', 20, 50)}<`),
      'editable',
    );
    await mouse.drag(player, [350, 170], [200, 170], [50, 170]);
    expect($('a').parentElement).to.equal(viewport);
    expectBox($('a').getBounds(), [20, 150, 100, 60]);
    viewport.undo();
    $('box').x = 200;
    expectBox($('a').getBounds(), [220, 150, 100, 60]);
  });
});

describe('<scene-viewport>', () => {
  it('pans by drag and keys, fits, and brings a focused node into view', async () => {
    const { player, viewport, $ } = await mountDiagram(node('a', 0, 0) + node('b', 1900, 0));
    await mouse.drag(player, [300, 300], [320, 310], [350, 340]);
    await press('ArrowRight');
    expect([viewport.panX, viewport.panY]).to.deep.equal([10, 40]);
    await press('Tab', 'Tab');
    expectBox($('b').getBounds(), [484, 40, 100, 60]);
    viewport.fit(50);
    expectBox($('a').getBounds(), [50, 192.5, 25, 15]);
    await press('=');
    expect(viewport.zoom).to.be.closeTo(0.3125, 1e-9);
  });

  it('leaves the wheel to the page, and zooms about the pointer with Ctrl', async () => {
    const { player, viewport } = await mountDiagram(node('a', 0, 0));
    const { x, y } = player.getBoundingClientRect();
    const at = { clientX: x + 200, clientY: y + 100 };
    const turn = (keys) =>
      player.dispatchEvent(new WheelEvent('wheel', { ...at, ...keys, deltaY: -100, cancelable: true }));
    expect([turn({}), viewport.zoom]).to.deep.equal([true, 1]);
    expect([turn({ ctrlKey: true }), turn({ metaKey: true })]).to.deep.equal([false, false]);
    expect(viewport.zoom).to.be.within(1.4, 1.7);
    expectBox({ ...viewport.toDiagram(at), width: 0, height: 0 }, [200, 100, 0, 0]);
  });

  it('zooms with two fingers', async () => {
    const { player, viewport } = await mountDiagram(node('a', 0, 0));
    await touch('Start', player, [250, 200, 0], [350, 200, 1]);
    for (const gap of [70, 85, 100]) await touch('Move', player, [300 - gap, 200, 0], [300 + gap, 200, 1]);
    await touch('End', player);
    await until(() => Math.abs(viewport.zoom - 2) < 0.3);
  });

  it('keeps its history when the player leaves the page and returns, and then rests', async () => {
    const { player, viewport, $ } = await mountDiagram(PAIR + link('a', 'b', 'label="x"'), 'editable');
    $('a').focus();
    await press(' ', 'ArrowLeft');
    const [holder, picture] = [player.parentElement, await stage(player)];
    player.remove();
    await delay(20);
    holder.append(player);
    expect((await stage(player)).differences(picture)).to.equal(0);
    viewport.undo();
    expectPoints($('ab'), [
      [200, 130],
      [400, 130],
    ]);
    player.paused = false;
    await delay(300);
    expect(await countCalls(window, 'requestAnimationFrame', () => delay(250))).to.equal(0);
  });

  it('clips to its size', async () => {
    const { player } = await mountDiagram(
      node('a', 150, 0, 'fill="red"'),
      'x="20" width="200" height="100" fill="gold"',
    );
    (await stage(player)).expect({ '210 30': 'red', '230 30': 'white', '30 90': 'gold' });
  });
});

describe('a reset of an edited diagram', () => {
  it('brings back its tags and their props, and forgets the edits', async () => {
    const { player, viewport, $, changes } = await mountDiagram(PAIR + link('a', 'b'), 'editable');
    const before = viewport.toJSON();
    await mouse.drag(player, [150, 130], [200, 230]);
    viewport.removeSelected();
    viewport.addNode({ heading: 'New' });
    expect($('a')).to.be.null;
    await player.reset();
    expect([viewport.toJSON(), viewport.canUndo(), reasonsOf(changes).at(-1)]).to.deep.equal([
      before,
      false,
      'reset',
    ]);
  });
});
