import { expectPoints, link, mountDiagram, node } from '../../../test/support/diagram.js';
import {
  accessibilityTree,
  expect,
  expectBox,
  expectFault,
  mouse,
  press,
  stage,
} from '../../../test/support/index.js';
import { defineBehavior, defineEntity, defineLayout } from '../../diagram.js';

describe('entities', () => {
  it('draws each built-in shape', async () => {
    const shapes = ['box', 'ellipse', 'diamond', 'note', 'class'];
    const { player } = await mountDiagram(
      shapes.map((entity, i) => node(entity, i * 120, 0, `entity="${entity}" fill="red"`)).join(''),
    );
    const pixels = await stage(player);
    expect(shapes.map((_, i) => pixels.is(i * 120 + 50, 20, 'red'))).not.to.include(false);
    // A point near the corner tells them apart.
    expect(shapes.map((_, i) => pixels.is(i * 120 + 80, 12, 'red'))).to.deep.equal([
      true,
      true,
      false,
      true,
      true,
    ]);
    expect(shapes.map((_, i) => pixels.is(i * 120 + 95, 54, 'red'))).to.deep.equal([
      true,
      false,
      false,
      true,
      true,
    ]);
  });

  it('lays out parts of any component, also if it is defined after its tags', async () => {
    const { player, viewport, $ } = await mountDiagram(node('b', 400, 130));
    viewport.insertAdjacentHTML(
      'beforeend',
      `<scene-node id="a" entity="server" x="100" y="100" heading="Web"></scene-node>${link('a', 'b', 'from-port="out"')}`,
    );
    defineLayout('foot', ({ width, height }, { thickness }) => ({
      y: height - thickness,
      width,
      height: thickness,
    }));
    defineEntity({
      name: 'server',
      width: 200,
      height: 100,
      ports: { out: [1, 0.6] },
      parts: {
        body: {},
        panel: { type: 'rectangle', props: { fill: 'gold' }, layout: { type: 'match-size', inset: 20 } },
        light: { type: 'circle', props: { radius: 5, fill: 'lime' }, layout: 'match-position' },
        foot: { type: 'rectangle', props: { fill: 'blue' }, layout: { type: 'foot', thickness: 8 } },
        heading: { layout: { position: [0.5, 0.1], origin: 'center' } },
      },
    });
    (await stage(player)).expect({ '125 175': 'gold', '100 100': 'lime', '200 196': 'blue' });
    expectPoints($('ab'), [
      [300, 160],
      [400, 160],
    ]);
    $('a').height = 200;
    const { x, y, width, height } = $('a').getPart('heading').getBounds();
    expectBox({ x: x + width / 2, y: y + height / 2, width: 0, height: 0 }, [200, 120, 0, 0]);
    expect($('a').children).to.have.length(0);
    expect(Object.values(player.toJSON().objects).map(({ type }) => type)).to.deep.equal([
      'viewport',
      'node',
      'node',
      'link',
    ]);
  });

  it('names what is unknown, and draws a box', async () => {
    const { player, $ } = await mountDiagram(node('a', 0, 0, 'entity="clowd" fill="red"'));
    (await stage(player)).expect({ '50 30': 'red' });
    expectFault('unknown-type', '"clowd"', '"diamond"');
    Object.assign($('a'), { entity: null, behaviors: '-risize' });
    await player.settled();
    expectFault('unknown-type', '"risize"', '"resize"');
    expect(() => defineEntity({ name: 'x', parts: [] })).to.throw('parts must be');
  });

  it('switches behaviours off, and adds others that follow from parts', async () => {
    defineEntity({
      name: 'lamp',
      parts: { body: {}, bulb: { type: 'anchor' }, controls: {} },
      behaviors: ['-resize'],
    });
    defineBehavior({
      name: 'glow',
      needs: ['anchor'],
      attach: (entity) => entity.on('dblclick', () => entity.update({ fill: 'gold' }, 'glow')),
    });
    const { player, viewport, $, changes } = await mountDiagram(node('a', 100, 100, 'entity="lamp"'));
    await mouse.doubleClick(player, 130, 130);
    (await stage(player)).expect({ '130 130': 'gold' });
    expect(changes[0].detail.reason).to.equal('glow');
    viewport.undo();
    await press('Alt+ArrowRight');
    expect([$('a').fill, $('a').width]).to.deep.equal([undefined, 100]);
    $('a').behaviors = 'resize -glow';
    await press('Alt+ArrowRight');
    await mouse.doubleClick(player, 130, 130);
    expect([$('a').fill, $('a').width]).to.deep.equal([undefined, 110]);
  });

  it("binds an application's objects, and writes edits back", async () => {
    const { player, viewport, $ } = await mountDiagram(node('a', 100, 100));
    const task = { title: 'Plan', done: false };
    viewport.resolvers = { heading: 'title', body: ({ done }) => ({ fill: done ? 'lime' : 'red' }) };
    $('a').data = task;
    (await stage(player)).expect({ '110 110': 'red' });
    task.done = true;
    $('a').refresh();
    (await stage(player)).expect({ '110 110': 'lime' });
    $('a').focus();
    await press('F2', 'G', 'o', 'Enter');
    expect([task.title, $('a').getPart('heading').text]).to.deep.equal(['Go', 'Go']);
    viewport.undo();
    expect(task.title).to.equal('Plan');
  });

  it('tells screen readers of nodes and links', async () => {
    const { player, $ } = await mountDiagram(
      `${node('a', 0, 0, 'heading="Start"')}<scene-node id="b" x="300">The end</scene-node>${link('a', 'b')}`,
    );
    $('b').firstChild.data = 'Stop';
    await player.settled();
    expect(await accessibilityTree()).to.deep.equal([
      'group Diagram',
      'application Canvas',
      'button Start',
      'button Stop',
      'button Link from Start to Stop',
    ]);
  });
});
