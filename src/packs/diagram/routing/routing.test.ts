import fc from 'fast-check';
import { link, mountDiagram, node } from '../../../../test/support/diagram.js';
import { accessibilityTree, expect, mouse, press, stage } from '../../../../test/support/index.js';

const ROUTES = ['straight', 'elbow', 'curve'];
const meet = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
const rounded = (line) => line.getPoints().map(({ x, y }) => [x, y].map((value) => Math.round(value) + 0));

/** A point for every two units of its length. */
const pointsOn = (line) =>
  line.getPoints().flatMap((from, i, all) => {
    const to = all[i + 1] ?? from;
    const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / 2) || 1;
    return Array.from({ length: count }, (_, n) => ({
      x: from.x + ((to.x - from.x) * n) / count,
      y: from.y + ((to.y - from.y) * n) / count,
    }));
  });

function expectClear(viewport) {
  const [nodes, links] = ['node', 'link'].map((kind) => [...viewport.querySelectorAll(`scene-${kind}`)]);
  for (const line of links) {
    const points = pointsOn(line);
    for (const { id, x, y, width, height } of nodes) {
      const isIn = (point) =>
        point.x > x + 3 && point.x < x + width - 3 && point.y > y + 3 && point.y < y + height - 3;
      expect(points.some(isIn), `${line.id} ${JSON.stringify(rounded(line))} crosses ${id}`).to.be.false;
    }
  }
  const labels = links.flatMap((line) => line.getPart('label')?.getBounds() ?? []);
  labels.forEach(
    (label, i) =>
      expect(
        labels.slice(0, i).some((other) => meet(label, other)),
        'Two labels meet',
      ).to.be.false,
  );
  expect(new Set(links.map((line) => String(rounded(line).sort()))).size, 'different lines').to.equal(
    links.length,
  );
}

describe('routing', () => {
  it('leaves no link across a node and no label on another after arrange(), in any chart', async () => {
    const { viewport } = await mountDiagram('');
    const edges = fc.array(fc.tuple(fc.nat(6), fc.nat(6), fc.constantFrom('', 'no', 'try again')), {
      minLength: 4,
      maxLength: 10,
    });
    const check = async (pairs, route, direction) => {
      viewport.innerHTML =
        [...'abcdefg'].map((name) => node(name, 0, 0)).join('') +
        pairs
          .map(
            ([from, to, label], i) =>
              `<scene-link id="l${i}" from="${'abcdefg'[from]}" to="${'abcdefg'[to]}" route="${route}" label="${label}"></scene-link>`,
          )
          .join('');
      await viewport.arrange({ direction });
      expectClear(viewport);
    };
    const examples = ROUTES.flatMap((route) =>
      [
        [
          [0, 1, 'no'],
          [1, 0, 'retry'],
        ],
        [
          [0, 1],
          [1, 2],
          [2, 3],
          [3, 4],
          [1, 3, 'skip'],
          [4, 0, 'again'],
        ].map(([from, to, label = '']) => [from, to, label]),
      ].map((pairs) => [pairs, route, 'down']),
    );
    await fc.assert(
      fc.asyncProperty(edges, fc.constantFrom(...ROUTES), fc.constantFrom('down', 'right'), check),
      { seed: 21, numRuns: 60, examples, endOnFailure: true },
    );
  });

  it('is that of a fresh copy, however the nodes have moved', async () => {
    const { viewport } = await mountDiagram('');
    const names = [...'abcdef'];
    const markup =
      names.map((name, i) => node(name, 160 * (i % 3), 140 * Math.floor(i / 3))).join('') +
      ['ac', 'ca', 'af', 'df', 'be', 'dc', 'ee']
        .map(([from, to], i) =>
          link(from, to, `route="${ROUTES[(i + 1) % 2]}" avoid label="${i % 3 ? 'word' : ''}"`),
        )
        .join('');
    const picture = () =>
      [...viewport.querySelectorAll('scene-link')].map((line) => [
        rounded(line),
        Math.round(line.getPart('label')?.getBounds().x ?? 0),
      ]);
    const moves = fc.array(fc.tuple(fc.nat(5), fc.nat(24), fc.nat(18)), { minLength: 3, maxLength: 8 });
    const check = (steps) => {
      viewport.innerHTML = markup;
      for (const [i, x, y] of steps) {
        for (const [name, value] of Object.entries({ x, y }))
          viewport.children[i].setAttribute(name, 21 * value);
        picture();
      }
      const [found, html] = [picture(), viewport.innerHTML];
      viewport.innerHTML = html;
      expect(found).to.deep.equal(picture());
    };
    fc.assert(fc.property(moves, check), { seed: 21, numRuns: 40, endOnFailure: true });
  });

  it('goes round a node while that is dragged into its way, and comes back', async () => {
    const { player, viewport, $ } = await mountDiagram(
      node('a', 20, 100) + node('b', 480, 100) + node('c', 250, 300) + link('a', 'b', 'route="elbow"'),
    );
    await mouse.move(player, 300, 330);
    await mouse.down();
    await mouse.move(player, 300, 135);
    expect($('c').y).to.equal(105);
    expectClear(viewport);
    await mouse.move(player, 300, 330);
    await mouse.up();
    expect(rounded($('ab'))).to.deep.equal([
      [120, 130],
      [480, 130],
    ]);
  });

  it('makes a loop that can be seen, for every route and pair of ports', async () => {
    const { viewport, $ } = await mountDiagram(node('a', 100, 100) + link('a', 'a'));
    const ports = [null, 'top', 'right', 'bottom', 'left'];
    for (const [route, fromPort, toPort] of ROUTES.flatMap((each) =>
      ports.flatMap((from) => ports.map((to) => [each, from, to])),
    )) {
      Object.assign($('aa'), { route, fromPort, toPort });
      expectClear(viewport);
      const points = pointsOn($('aa'));
      expect(
        points.some(({ x, y }) => x < 85 || x > 215 || y < 85 || y > 175),
        `${route} ${fromPort} ${toPort}`,
      ).to.be.true;
      expect(Math.hypot(points[0].x - points.at(-1).x, points[0].y - points.at(-1).y)).to.be.above(15);
    }
  });

  it('passes through bends, which are made by pointer and by keys, and move with both ends', async () => {
    const { player, viewport, $ } = await mountDiagram(
      node('a', 0, 100) + node('b', 400, 100) + link('a', 'b'),
      'editable',
    );
    await mouse.click(player, 250, 130);
    await player.settled();
    await mouse.drag(player, [190, 130], [200, 200], [250, 300]);
    for (const route of ROUTES) {
      $('ab').route = route;
      expect(
        pointsOn($('ab')).some(({ x, y }) => Math.hypot(x - 250, y - 300) < 2),
        route,
      ).to.be.true;
    }
    $('ab').focus();
    await press('ArrowRight', 'Control+a');
    await mouse.drag(player, [50, 130], [60, 140], [70, 150]);
    expect(viewport.toJSON().objects[2].props.bends).to.deep.equal([{ x: 280, y: 320 }]);
    $('ab').focus();
    await press('b', 'Shift+B', 'Shift+B');
    expect($('ab').bends).to.be.undefined;
  });

  it('names a link by its label and its ends, and marks its focus along its line', async () => {
    const { player, $ } = await mountDiagram(
      node('a', 0, 0, 'heading="Mix"') +
        node('b', 400, 300, 'heading="Bake"') +
        link('a', 'b', 'label="then" stroke="red"'),
    );
    expect(JSON.stringify(await accessibilityTree(player))).to.include('then: Link from Mix to Bake');
    $('b').focus();
    await press('Tab');
    (await stage(player)).expect({ '150 105': 'red', '148 109': '#1c2044', '350 70': 'white' }, 60);
    expect(getComputedStyle(player.shadowRoot.activeElement).outlineStyle).to.equal('none');
  });
});
