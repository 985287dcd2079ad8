import fc from 'fast-check';
import { expectPoints, link, mountDiagram, node } from '../../../test/support/diagram.js';
import {
  countCalls,
  create,
  expect,
  expectFault,
  mount,
  stage,
  takeFaults,
} from '../../../test/support/index.js';
import { pixi } from '../../index.js';

describe('<scene-link>', () => {
  it('runs from edge to edge, and follows moves, resizes, tweens and the view', async () => {
    const { player, viewport, $ } = await mountDiagram(
      node('a', 0, 0) + node('b', 300, 0) + link('a', 'b', 'stroke="red"'),
    );
    expectPoints($('ab'), [
      [100, 30],
      [300, 30],
    ]);
    (await stage(player)).expect({ '200 30': 'red', '291 32': 'red', '200 34': 'white' });
    $('a').width = 150;
    $('b').x = 400;
    expectPoints($('ab'), [
      [150, 30],
      [400, 30],
    ]);
    $('b').tween({ x: 200 }, { duration: 1000 });
    await player.advance(500);
    (await stage(player)).expect({ '280 30': 'red', '350 30': 'white' });
    Object.assign(viewport, { zoom: 0.5, panY: 100 });
    expectPoints($('ab'), [
      [75, 115],
      [150, 115],
    ]);
  });

  it('joins any objects, in groups, at their own edges', async () => {
    const player =
      await mount(`${link('a', 'b')}<scene-circle id="a" x="20" y="20" radius="10"></scene-circle>
      <scene-group x="60" y="100"><scene-node id="b" entity="diamond" width="70" height="0" y="-20"></scene-node></scene-group>`);
    const [line, , group] = player.children;
    Object.assign(group.firstChild, { width: 80, height: 40, borderRadius: 0 });
    // The centres are at 20, 20 and 100, 100.
    expectPoints(line, [
      [27, 27],
      [87, 87],
    ]);
    group.y = 20;
    expectPoints(line, [
      [30, 20],
      [60, 20],
    ]);
    group.hidden = true;
    expectPoints(line, []);
  });

  it('takes elbows, curves and ports', async () => {
    const { $ } = await mountDiagram(node('a', 0, 0) + node('b', 300, 200) + link('a', 'b', 'route="elbow"'));
    expectPoints($('ab'), [
      [100, 30],
      [200, 30],
      [200, 230],
      [300, 230],
    ]);
    Object.assign($('ab'), { fromPort: 'bottom', toPort: 'left' });
    expectPoints($('ab'), [
      [50, 60],
      [50, 230],
      [300, 230],
    ]);
    $('ab').route = 'curve';
    const points = $('ab').getPoints();
    expect([points[0], points.at(-1)]).to.deep.equal([
      { x: 50, y: 60 },
      { x: 300, y: 230 },
    ]);
    expect(points[1].x).to.be.closeTo(50, 1);
    $('ab').toPort = 'middle';
    await $('ab').closest('scene-player').settled();
    expectFault('missing-reference', '"middle"', '"top"');
  });

  it('keeps every elbow square, and out of its two nodes', async () => {
    const { $ } = await mountDiagram(node('a', 0, 0) + node('b', 0, 0) + link('a', 'b', 'route="elbow"'));
    const port = fc.constantFrom(null, 'top', 'right', 'bottom', 'left');
    const offset = fc.integer({ min: -400, max: 400 });
    const holds = ([x, y, fromPort, toPort]) => {
      fc.pre(Math.abs(x) > 145 || Math.abs(y) > 105);
      $('b').setPosition(x, y);
      Object.assign($('ab'), { fromPort, toPort });
      const points = $('ab').getPoints();
      points.slice(1).forEach((end, i) => {
        const [xs, ys] = [
          [points[i].x, end.x],
          [points[i].y, end.y],
        ];
        expect(Math.min(Math.abs(xs[0] - xs[1]), Math.abs(ys[0] - ys[1]))).to.be.below(1e-6);
        for (const [left, top] of [
          [0, 0],
          [x, y],
        ]) {
          const overlaps = (span, from, size) =>
            Math.max(...span) > from + 1 && Math.min(...span) < from + size - 1;
          expect(overlaps(xs, left, 100) && overlaps(ys, top, 60), JSON.stringify(points)).to.be.false;
        }
      });
    };
    fc.assert(fc.property(fc.tuple(offset, offset, port, port), holds), { seed: 20261225, numRuns: 300 });
  });

  it('reports a missing node, and appears when it does', async () => {
    const { player, viewport, $ } = await mountDiagram(
      node('a', 0, 0) + link('a', 'b', 'stroke="red" label="Hi"'),
    );
    await player.settled();
    expectFault('missing-reference', 'to="b"');
    expectPoints($('ab'), []);
    viewport.append(create('scene-node', { id: 'b', x: 300, height: 60 }));
    (await stage(player)).expect({ '130 30': 'red' });
    $('b').remove();
    expect((await stage(player)).boxOf().width).to.be.below(105);
    expectFault('missing-reference', 'to="b"');
  });

  it('draws again only the links of a node that moves', async () => {
    const { player, $ } = await mountDiagram(
      node('a', 0, 0) + node('b', 200, 0) + node('c', 400, 0) + link('a', 'b') + link('b', 'c'),
    );
    const move = () => {
      $('a').y = 50;
      return player.settled();
    };
    expect(await countCalls(pixi.Graphics.prototype, 'clear', move)).to.equal(1);
  });

  it('is where a fresh copy would be, after any changes to the markup', async () => {
    const names = fc.constantFrom('a', 'b', 'c');
    const steps = fc.array(fc.tuple(fc.nat(6), names, names, fc.nat(300)), { minLength: 8, maxLength: 25 });
    const markup = `<scene-group x="30" scale="0.5"></scene-group>${node('a', 0, 0) + node('b', 200, 0) + node('c', 0, 200) + link('a', 'b') + link('b', 'c', 'route="elbow" label="x"')}`;
    const { player, viewport } = await mountDiagram('');
    const routes = () =>
      [...viewport.querySelectorAll('scene-link')].map((each) =>
        each.getPoints().map(({ x, y }) => [x, y].map((value) => Math.round(value * 10) + 0)),
      );
    await fc.assert(
      fc.asyncProperty(steps, async (sequence) => {
        viewport.innerHTML = markup;
        const [group, a, b, c, line] = viewport.children;
        for (const [kind, name, other, amount] of sequence) {
          const element = { a, b, c }[name];
          await [
            () => element.setAttribute('x', amount),
            () => group.append(element),
            () => viewport.prepend(element),
            () => element.remove(),
            () => line.setAttribute('to', other),
            () => group.setAttribute('y', amount),
            () => (amount % 2 ? group : viewport).append(line),
          ][kind]();
        }
        const found = routes();
        const html = viewport.innerHTML;
        viewport.innerHTML = html;
        expect(found).to.deep.equal(routes());
      }),
      { seed: 20261225, numRuns: 40 },
    );
    await player.settled();
    for (const { code } of takeFaults()) expect(code).to.equal('missing-reference');
  });
});
