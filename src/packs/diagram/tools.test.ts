import { expectAt, link, mountDiagram, node, reasonsOf } from '../../../test/support/diagram.js';
import { expect, mount, mouse, press, stage, until } from '../../../test/support/index.js';

const GROUP = '<scene-node id="g" container controls x="180" y="100" width="240" height="200"></scene-node>';

describe('a node with no given height', () => {
  it('grows until its texts are inside it, and shrinks again', async () => {
    const sentence = 'Check that the kettle has enough water in it before you go on to the next step';
    const fields = `parts='{"fields": ["a", "b", "c", "d"], "methods": "run()"}'`;
    const { viewport } = await mountDiagram(
      ['box', 'ellipse', 'diamond', 'note']
        .map((entity) => `<scene-node entity="${entity}" heading="Tea" text="${sentence}"></scene-node>`)
        .join('') +
        `<scene-node entity="class" heading="Dog" ${fields}></scene-node><scene-node height="60" text="${sentence}"></scene-node>`,
    );
    const [fixed, ...growing] = [...viewport.children].reverse();
    for (const each of growing)
      for (const text of ['heading', 'text', 'fields', 'methods'].flatMap(
        (name) => each.getPart(name) ?? [],
      )) {
        const { lines } = text.getLines();
        expect(lines[0].y, each.entity).to.be.above(9);
        expect(lines.at(-1).y, each.entity).to.be.below(text.height);
        expect(text.y + text.height).to.be.at.most(each.getBounds().height);
      }
    viewport.firstChild.text = 'Short';
    expect([fixed, viewport.firstChild].map((each) => each.getBounds().height)).to.deep.equal([60, 60]);
  });
});

describe('what looks inside a container', () => {
  it('is inside it, when it is added there or the container comes over it', async () => {
    const { player, viewport, $ } = await mountDiagram(GROUP + node('a', 470, 180), 'editable');
    expect(viewport.addNode({ id: 'new' }).inside).to.equal('g');
    await mouse.drag(player, [200, 280], [300, 280], [360, 280]);
    expect($('g').getMembers()).to.have.members([$('a'), $('new')]);
    viewport.undo();
    await player.settled();
    expect([$('a').inside, $('a').x, $('new').x]).to.deep.equal([undefined, 470, 220]);
  });
});

describe('copies', () => {
  it('are pasted on a page that has no clipboard, as one on plain HTTP has none', async () => {
    const { viewport } = await mountDiagram(node('a', 20, 20, 'heading="Kept" selected'), 'editable');
    Object.defineProperty(navigator, 'clipboard', { value: undefined, configurable: true });
    try {
      expect([viewport.copySelected(), viewport.paste()]).to.deep.equal([true, true]);
    } finally {
      delete navigator.clipboard;
    }
    expect([...viewport.children].map(({ heading }) => heading)).to.deep.equal(['Kept', 'Kept']);
  });

  it('are pasted and duplicated with their members and links, as one edit each, and are saved', async () => {
    const markup =
      GROUP +
      node('a', 200, 140, 'inside="g" data-own="1"').replace(
        '><',
        '><scene-circle radius="5"></scene-circle><',
      ) +
      node('b', 200, 220, 'inside="g"') +
      link('a', 'b', 'label="x"') +
      node('c', 0, 0) +
      link('c', 'a');
    const { player, viewport, $, changes } = await mountDiagram(markup, 'editable');
    $('g').focus();
    await press('Control+c', 'Control+v');
    await until(() => changes.length);
    const [group, a, b, line] = [...viewport.children].slice(6);
    expect([viewport.children.length, a.inside, line.from, line.to, line.label, a.dataset.own]).to.deep.equal(
      [10, group.id, a.id, b.id, 'x', '1'],
    );
    expectAt(a, 220, 160);
    expect(viewport.duplicateSelected()).to.be.true;
    expectAt(viewport.children[11], 240, 180);
    viewport.undo();
    expect([viewport.children.length, reasonsOf(changes)]).to.deep.equal([
      10,
      ['paste', 'duplicate', 'undo'],
    ]);
    const other = await mountDiagram(markup, 'editable');
    await other.player.setState(JSON.stringify(player.getState()));
    expect(other.viewport.toJSON()).to.deep.equal(viewport.toJSON());
  });
});

describe('the history', () => {
  it('has no step for a removal that nobody carries out, and one once somebody does', async () => {
    const { viewport, $ } = await mountDiagram(node('a', 0, 0));
    $('a').focus();
    await press('Delete');
    expect(viewport.canUndo()).to.be.false;
    $('a').remove();
    expect(viewport.canUndo()).to.be.true;
  });
});

describe('a drag', () => {
  it('snaps to other nodes with guides, and pans the view while it stays at the edge', async () => {
    const { player, viewport, $ } = await mountDiagram(node('a', 50, 50) + node('b', 300, 200), 'guides');
    await mouse.move(player, 100, 80);
    await mouse.down();
    await mouse.move(player, 354, 100);
    expectAt($('a'), 300, 70);
    expect((await stage(player)).at(300, 165)[1]).to.be.below(200);
    await mouse.move(player, 595, 100);
    await until(() => viewport.panX < -100);
    await mouse.move(player, 450, 100);
    await mouse.up();
    expect($('a').getBounds().x).to.be.closeTo(400, 1);
  });
});

describe('the minimap', () => {
  it('goes to the place that is pressed', async () => {
    const { player, $ } = await mountDiagram(node('a', 0, 0) + node('b', 3000, 0), 'minimap');
    const map = player.shadowRoot.querySelector('[part=minimap]').getBoundingClientRect();
    const { x, y } = player.getBoundingClientRect();
    await mouse.click(
      player,
      Math.round(map.x - x + 0.85 * map.width),
      Math.round(map.y - y + map.height / 2),
    );
    expect($('b').getBounds().x).to.be.within(100, 500);
  });
});

describe('a large diagram', () => {
  const markup = (count) =>
    Array.from(
      { length: count },
      (_, i) =>
        node(`n${i}`, 20 + 150 * (i % 20), 20 + 100 * Math.floor(i / 20), `heading="N ${i}" fill="gold"`) +
        (i % 20 ? link(`n${i - 1}`, `n${i}`, 'route="elbow" label="to"') : ''),
    ).join('');

  it('looks as a small one does, near and after a move, and keeps its shapes from afar', async () => {
    const [small, large] = [await mountDiagram(markup(100)), await mountDiagram(markup(200))];
    for (const { viewport, $ } of [small, large]) [viewport.panX, $('n24').y] = [-300, 140];
    expect((await stage(large.player)).differences(await stage(small.player), 40)).to.be.below(100);
    await until(() => large.player.shadowRoot.querySelector('[aria-label="to: Link from N 198 to N 199"]'));
    small.player.remove();
    await mouse.drag(large.player, [50, 35], [60, 45], [70, 55]);
    expect([large.$('n2').selected, large.viewport.canUndo()]).to.deep.equal([true, true]);
    large.viewport.setProps({ zoom: 0.2, 'pan-x': 0 });
    (await stage(large.player)).expect({ '577 186': 'gold', '577 198': 'white' }, 30);
    large.$('n199').remove();
    large.$('n198n199').remove();
    (await stage(large.player)).expect({ '577 186': 'white' }, 30);
    expect(await large.viewport.toSVG()).to.include('>N 198<');
  });

  it('is drawn with no viewport too', async () => {
    const player = await mount(markup(160));
    (await stage(player)).expect({ '30 30': 'gold' });
  });
});
