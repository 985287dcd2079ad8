import { box, replacing } from '../../../test/support/activity.js';
import { create, delay, expect, insert, mount, mouse, record, stage } from '../../../test/support/index.js';
import { createWrapper, defineComponent, pixi } from '../../index.js';

const CARD = 'width="20" height="20" fill="red"';
const changed = (player) => player.getState().objects;
const authored = (player) => player.toJSON({ authored: true }).objects;

/** It lends out its context, as a pack would use it. */
defineComponent({
  componentType: 'lender',
  invisible: true,
  defaultProps: {},
  create: ({ objectName: name, type }, context) =>
    createWrapper({ name, type, object: new pixi.Container(), getContext: () => context }),
});

describe('the layers of a value', () => {
  it('count a property as authored until its object is drawn, and as live afterwards', async () => {
    const player = await mount(`<scene-rect id="a" x="10" ${CARD}></scene-rect>`);
    const [a, b] = [player.firstChild, player.appendChild(create('scene-rect', { id: 'b', x: 40 }))];
    b.fill = 'lime';
    await player.settled();
    a.x = 70;
    b.setPosition(90, 5);
    b.fill = null;
    expect(changed(player)).to.deep.equal({ a: { x: 70 }, b: { x: 90, y: 5, fill: b.fill ?? null } });
    expect(authored(player).b).to.deep.equal({ type: 'rectangle', x: 40, fill: 'lime' });
    expect(player.toJSON().objects.b).to.deep.equal({ type: 'rectangle', x: 90, y: 5 });
    await player.reset();
    expect([a.x, b.x, b.y, b.fill, changed(player)]).to.deep.equal([10, 40, 0, 0x00ff00, {}]);
  });

  it('do so off screen too, where nothing is drawn', async () => {
    insert('<div style="height: 5000px"></div>');
    const player = await mount();
    const rect = player.appendChild(create('scene-rect', { id: 'a', x: 1 }));
    await delay(300);
    rect.x = 2;
    expect(authored(player).a.x).to.equal(1);
  });

  it('let an attribute override what was live, and keep it over a reset', async () => {
    const player = await mount(`<scene-rect id="a" x="10" ${CARD}></scene-rect>`);
    const a = player.firstChild;
    a.setPosition(50, 50);
    a.setAttribute('x', '30');
    expect([a.x, changed(player)]).to.deep.equal([30, { a: { y: 50 } }]);
    a.setPosition(60, 60);
    await player.reset();
    expect(a.getPosition()).to.deep.equal({ x: 30, y: 0 });
  });

  it('give what was authored as it was written, and it loads as the same picture', async () => {
    const player = await mount(
      `<scene-image id="a" src="test/fixtures/lime.png" x="10" rotation="0.25turn" opacity="1"></scene-image>
       <scene-rect id="b" x="50" width="20" height="20" fill="var(--tone)" hidden></scene-rect>
       <scene-text id="c" x="100">Hi</scene-text>`,
      'style="--tone: blue"',
    );
    const before = await stage(player);
    for (const element of player.children)
      element.setProps({ x: 3, fill: 'red', text: 'Bye', visible: true });
    const template = player.toJSON({ authored: true });
    expect(template.objects).to.deep.equal({
      a: { type: 'image', src: 'test/fixtures/lime.png', x: 10, rotation: '0.25turn', opacity: 1 },
      b: { type: 'rectangle', x: 50, width: 20, height: 20, fill: 'var(--tone)', visible: false },
      c: { type: 'text', x: 100, text: 'Hi' },
    });
    expect(template.metadata.stage).to.deep.equal({ width: 200, height: 100, background: 'white' });
    const other = await mount('', 'style="--tone: blue"');
    await other.load(template);
    expect((await stage(other)).differences(before)).to.equal(0);

    player.style.setProperty('--tone', 'lime');
    await player.reset();
    expect(player.getObject('b').fill).to.equal(0x00ff00);
  });

  for (const format of ['scene-player/1', undefined])
    it(`keep a template as it was written, in the ${format ? 'native' : 'old'} format`, async () => {
      const player = await mount('', 'paused');
      const group = { type: 'group', children: ['a'], states: { more: { children: ['a', 'spare'] } } };
      const objects = { a: box({ x: 5 }), spare: box({ x: 50 }), group };
      await player.load({ format, objects, 'scene-objects': [['group']] });
      const before = player.toJSON({ authored: true });
      await player.run({ type: 'state', target: 'group', id: 'more' });
      await player.run({
        type: 'set-attribute',
        target: 'a',
        'attr-name': 'type',
        'attr-value': 'transparent',
      });
      await player.run({ type: 'create-object', 'root-object': 'made', data: { made: box() } });
      expect(player.toJSON({ authored: true })).to.deep.equal(before);
      expect(before.objects.a).to.include({ type: 'rectangle', x: 5 });
      if (format) expect(before.objects).to.deep.equal(objects);
    });

  it('count what an action does before the first frame as live', async () => {
    const player = insert(`<scene-player><scene-rect id="a" x="1"></scene-rect></scene-player>`).firstChild;
    player.triggers = [{ on: 'render', action: { type: 'state', target: 'a', params: { x: 9 } } }];
    await player.ready;
    expect([changed(player), authored(player).a.x]).to.deep.equal([{ a: { x: 9 } }, 1]);
  });

  it('keep a running tween out of the state, and make its end live', async () => {
    const player = await mount(`<scene-rect id="a" x="10" ${CARD}></scene-rect>`, 'paused');
    const a = player.firstChild;
    a.tween({ x: 110 }, { duration: 1000 });
    await player.advance(500);
    expect([a.x, changed(player)]).to.deep.equal([60, {}]);
    await player.advance(500);
    expect(changed(player)).to.deep.equal({ a: { x: 110 } });
  });

  it('keep a layout out of the state, and give a child its own position back', async () => {
    const player = await mount(
      `<scene-group layout="row" gap="5"><scene-rect ${CARD}></scene-rect><scene-rect id="b" x="70" ${CARD}></scene-rect></scene-group>`,
    );
    const b = player.getObject('b');
    expect([b.x, changed(player), authored(player).b.x]).to.deep.equal([25, {}, 70]);
    b.x = 90;
    expect(b.getBounds().x).to.equal(25);
    player.firstChild.layout = null;
    expect(b.getBounds().x).to.equal(90);
  });

  it('keep a child in its place when it moves from one layout to another', async () => {
    const row = (inside) => `<scene-group layout="row">${inside}</scene-group>`;
    const player = await mount(row('') + row(`<scene-rect id="a" x="70" ${CARD}></scene-rect>`));
    player.firstChild.append(player.getObject('a'));
    expect(player.getObject('a').getBounds().x).to.equal(0);
  });

  it('let a component adapt another object, beneath what play changes', async () => {
    const player = await mount(
      `<scene-rect id="a" x="10" ${CARD}></scene-rect><scene-lender></scene-lender>`,
    );
    const [a, lender] = player.children;
    const { setLayer } = lender.getContext();
    setLayer(a, 'adapted', { x: 30, fill: 'blue' });
    (await stage(player)).expect({ '35 5': 'blue', '15 5': 'white' });
    expect([changed(player), a.getProps({ authored: true }).x]).to.deep.equal([{}, 10]);
    const state = player.getState();
    a.x = 50;
    setLayer(a, 'adapted', { x: 40 });
    expect([a.x, a.fill]).to.deep.equal([50, 0xff0000]);
    await player.setState(state);
    expect(a.x).to.equal(40);
    lender.remove();
    await player.settled();
    expect(a.x).to.equal(10);
  });
});

describe('the home of a dragged object', () => {
  it('is kept while it is held, and when it is caught on its way back', async () => {
    const player = await mount(
      `<scene-rect id="a" x="10" y="10" ${CARD} draggable kind="k" drop-duration="60s"></scene-rect>`,
    );
    const a = player.firstChild;
    await mouse.move(player, 20, 20);
    await mouse.down();
    await mouse.move(player, 150, 60);
    expect([a.x, changed(player)]).to.deep.equal([140, {}]);
    await mouse.up();
    await player.advance(20_000);
    const { x, y } = a.getBounds();
    expect(x).to.be.within(30, 120);
    await mouse.drag(player, [x + 10, y + 10], [x + 30, y + 20]);
    await player.advance(60_000);
    expect([a.getPosition(), changed(player)]).to.deep.equal([{ x: 10, y: 10 }, {}]);
  });

  it('is the end of a script’s tween that it is caught in', async () => {
    const player = await mount(`<scene-rect id="a" ${CARD} draggable kind="k"></scene-rect>`, 'paused');
    player.firstChild.tween({ x: 100 }, { duration: 1000 });
    await player.advance(500);
    await mouse.drag(player, [60, 10], [60, 60]);
    expect(player.firstChild.getPosition()).to.deep.equal({ x: 100, y: 0 });
  });

  it('is its zone after a restore, even for a child of a layout', async () => {
    const markup = `<scene-rect id="zone" x="100" y="50" width="40" height="40" accepts="*" drop-layout="center"></scene-rect>
      <scene-group layout="row"><scene-rect id="a" ${CARD} draggable></scene-rect></scene-group>`;
    const first = await mount(markup);
    await mouse.drag(first, [10, 10], [110, 60]);
    const second = await mount(markup);
    await second.setState(first.getState());
    expect(second.getObject('a').getPosition()).to.deep.equal({ x: 110, y: 60 });
  });
});

describe('reset()', () => {
  it('leaves nothing of the last play, in props or beside them', async () => {
    const player = await mount(
      `<scene-painting-area id="paper" y="60" width="60" height="40"></scene-painting-area>
       <scene-rect id="zone" x="100" width="90" height="60" accepts="*" drop-layout="grid" fill="silver"></scene-rect>
       <scene-rect id="a" ${CARD} draggable></scene-rect><scene-rect id="b" x="30" ${CARD} draggable></scene-rect>
       <scene-group id="g"></scene-group>`,
      'paused',
    );
    const [paper, , a, b, group] = player.children;
    const before = await stage(player);
    await mouse.drag(player, [10, 10], [120, 20]);
    await mouse.drag(player, [10, 80], [50, 80]);
    await player.run({ type: 'create-object', target: 'g', 'root-object': 'm', data: { m: box({ x: 70 }) } });
    await player.run({ type: 'set-variable', 'var-name': 'round', 'var-value': 2 });
    await player.run({ type: 'pick-wrong' });
    const flow = player.run({ type: 'transition', 'transition-id': 'zone', to: { y: 40, duration: 1 } });
    const tween = b.tween({ y: 50 }, { duration: 1000 });
    await player.advance(300);
    const events = record(player, 'scene-replay', 'scene-reset');

    await player.reset();
    await player.advance(1000);
    expect((await stage(player)).differences(before)).to.equal(0);
    expect([await tween, await flow, paper.undo(), group.children.length]).to.deep.equal([
      false,
      'halted',
      false,
      0,
    ]);
    expect([events.map(({ type }) => type), player.paused]).to.deep.equal([['scene-reset'], true]);
    const { objects, drops } = player.getState();
    expect([objects, drops, player.variables.get('round')]).to.deep.equal([{}, {}, undefined]);
    const answers = record(player, 'scene-answer');
    await player.run({ type: 'pick-correct' });
    expect(answers[0].detail.score.mistake).to.equal(0);
    await mouse.drag(player, [40, 10], [120, 20]);
    expect([a.x, b.x]).to.deep.equal([0, 135]);
  });

  it('ends a drag that is under way', async () => {
    const player = await mount(`<scene-rect ${CARD} draggable></scene-rect>`);
    await mouse.move(player, 10, 10);
    await mouse.down();
    await mouse.move(player, 90, 50);
    await player.reset();
    await mouse.move(player, 120, 50);
    await mouse.up();
    expect(player.firstChild.getPosition()).to.deep.equal({ x: 0, y: 0 });
  });

  it('starts again the tweens of the markup, and those that a script began before the first frame', async () => {
    const player = insert(`<scene-player paused><scene-rect></scene-rect>
      <scene-rect><scene-tween to="x: 100" duration="1s"></scene-tween></scene-rect></scene-player>`).firstChild;
    player.firstChild.tween({ x: 100 }, { duration: 1000 });
    await player.advance(700);
    await player.reset();
    await player.advance(200);
    expect([...player.children].map(({ x }) => Math.round(x))).to.deep.equal([20, 20]);
  });

  it('plays a template again without the network, and with the same chance for a seed', async () => {
    const roll = { type: 'set-random', 'var-name': 'die', start: 1, end: 1e9 };
    const template = { actions: { roll }, triggers: [{ on: 'start', action: 'roll' }] };
    const src = `data:application/json,${JSON.stringify(template).replaceAll('"', '%22')}`;
    const rolls = async (attributes) => {
      const player = await mount('', `autostart src="${src}" ${attributes}`);
      const first = player.variables.get('die');
      await replacing(
        window,
        'fetch',
        () => Promise.reject(new Error('offline')),
        () => player.reset(),
      );
      return [first, player.variables.get('die')];
    };
    const sizes = (...lists) => new Set(lists.flat()).size;
    expect(sizes(await rolls('seed="7"'), await rolls('seed="7"'))).to.equal(1);
    expect(sizes(await rolls('seed="7"'), await rolls('seed="class b"'))).to.equal(2);
    expect(sizes(await rolls(''), await rolls(''))).to.equal(4);
  });
});

describe('what a component gets of the player', () => {
  it('has chance that the seed fixes', async () => {
    const draw = async () =>
      (await mount('<scene-lender></scene-lender>', 'seed="3"')).firstChild.getContext().random();
    expect(await draw())
      .to.equal(await draw())
      .and.be.within(0, 1);
  });

  it('has the score that actions add to', async () => {
    const player = await mount('<scene-lender id="q"></scene-lender>', 'paused');
    const events = record(player, 'scene-answer', 'scene-activity-finish');
    const { score } = player.firstChild.getContext();
    score.answer(false, { answer: 'cat' });
    score.answer(false);
    score.answer(true);
    await player.run({ type: 'pick-correct' });
    await player.advance(500);
    score.finish();
    expect(events[0].detail).to.include({ name: 'q', isCorrect: false, answer: 'cat' });
    expect(events.at(-1).type).to.equal('scene-activity-finish');
    expect(events.at(-1).detail.score).to.include({ correct: 2, incorrect: 1, mistake: 2 });
  });

  it('has a hit test', async () => {
    const player = await mount(
      `<scene-lender></scene-lender><scene-rect ${CARD}></scene-rect><scene-circle radius="15"></scene-circle>`,
    );
    const [lender, rect, circle] = player.children;
    const { objectAt } = lender.getContext();
    const point = { x: 8, y: 8 };
    expect([
      objectAt(point),
      objectAt(point, (each) => each !== circle),
      objectAt({ x: 90, y: 90 }),
    ]).to.have.ordered.members([circle, rect, null]);
  });
});
