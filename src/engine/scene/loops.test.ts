// What once froze the tab, or took far longer than its size.
import { all, call, open, seq, wait } from '../../../test/support/activity.js';
import {
  countCalls,
  create,
  delay,
  expect,
  expectBox,
  expectFault,
  mount,
  record,
  rejection,
  served,
  stage,
  takeFaults,
  until,
} from '../../../test/support/index.js';
import '../../diagram.js';
import { nodeOf } from './node-of.js';

describe('a loop with no time in it', () => {
  it('of tweens in markup lets the browser go on', async () => {
    const player = await mount(`<scene-rect><scene-tween to="x: 5" duration="0"></scene-tween>
      <scene-tween trigger="scene-tween-end" to="x: 0" duration="0"></scene-tween></scene-rect>`);
    const ends = record(player, 'scene-tween-end');
    await until(() => ends.length > 300);
  });

  it('of tweens or methods in a script does too', async () => {
    const player = await mount('<scene-rect></scene-rect><scene-flipbook></scene-flipbook>');
    for (const step of [
      () => player.firstChild.tween({ x: 5 }, { duration: 0 }),
      () => player.lastChild.flipForward(),
    ]) {
      let [isOver, rounds] = [false, 0];
      setTimeout(() => (isOver = true));
      while (!isOver && ++rounds < 5000) await step();
      expect(isOver).to.be.true;
    }
  });

  it('of collisions does too', async () => {
    const player = await mount(
      '<scene-rect id="wall"></scene-rect><scene-rect x="500" collides-with="wall"></scene-rect>',
    );
    let rounds = 0;
    for (const [type, x] of [
      ['enter', 500],
      ['leave', 0],
    ])
      player.addEventListener(`scene-collide-${type}`, () => ++rounds < 5000 && (player.lastChild.x = x));
    player.lastChild.x = 0;
    await delay(0);
    expect(rounds).to.be.within(1, 4999);
  });

  it('cannot come from a link in a layout, which takes no cell', async () => {
    const player = await mount(`<scene-group layout="row" gap="30"><scene-node id="a" width="50"></scene-node>
      <scene-link from="a" to="b"></scene-link><scene-node id="b" width="50"></scene-node></scene-group>`);
    expect(player.getObject('b').getBounds().x).to.equal(80);
  });
});

describe('what grows without end', () => {
  it('is stopped if it is actions', async () => {
    const player = await open({ actions: { a: seq([wait(10), all([call('a'), call('a')])]) } });
    void player.run('a');
    await player.advance(1000);
    expectFault('limit', '10,000');
    expect(player.getState().activity.running).to.be.undefined;
  });

  it('is refused if it is a length', async () => {
    const player = await mount('<scene-rect shadow-blur="999999999"></scene-rect>');
    await player.settled();
    expectFault('limit', 'shadow-blur');
  });

  it('leaves no buffer behind if it is particles', async () => {
    const player = await mount('', 'paused');
    const { gl } = player.app.renderer;
    async function visit() {
      const particles = player.appendChild(create('scene-particles', { rate: 100 }));
      await player.advance(100);
      particles.remove();
      await player.settled();
    }
    await visit();
    let deleted;
    const made = await countCalls(
      gl,
      'createBuffer',
      async () => (deleted = await countCalls(gl, 'deleteBuffer', visit)),
    );
    expect([made > 0, deleted]).to.deep.equal([true, made]);
  });

  it('is given up if it is the wait for an atlas that has been replaced', async () => {
    const player = await mount('');
    const sprite = player.appendChild(create('scene-sprite', { atlas: served('', { delay: 20_000 }) }));
    await delay(50);
    Object.assign(sprite, { atlas: null, src: '/test/fixtures/lime.png' });
    const began = performance.now();
    (await stage(player)).expect({ '5 5': 'lime' });
    expect(performance.now() - began).to.be.below(15_000);
  });
});

describe('a long chain', () => {
  it('of groups is saved', async () => {
    const player = await mount('');
    const parent = player.parentNode;
    player.remove();
    let inner = player;
    for (let i = 0; i < 3000; i++) inner = inner.appendChild(create('scene-group'));
    expect(Object.keys(player.toJSON().objects)).to.have.length(3000);
    expect([player.getState().objects, parent.firstChild]).to.deep.equal([{}, null]);
  });

  it('of nodes is arranged or refused', async () => {
    const nodes = Array.from(
      { length: 3000 },
      (_, i) =>
        `<scene-node id="n${i}" x="${i}"></scene-node>${i ? `<scene-link from="n${i - 1}" to="n${i}"></scene-link>` : ''}`,
    );
    const player = await mount('', 'style="display: none"');
    player.innerHTML = `<scene-viewport hidden editable>${nodes.join('')}</scene-viewport>`;
    // Clear, since drawing them all would take most of the time.
    Object.assign(player.firstChild, { hidden: false, opacity: 0 });
    const outcome = rejection(player.firstChild.arrange());
    expect((await outcome).code).to.equal('limit');
    player.innerHTML = '';
    takeFaults();
  });
});

describe('work that must not grow with the scene', () => {
  /** How many times the boxes of objects are read. */
  async function countMeasures(player, work) {
    let count = 0;
    for (const element of player.querySelectorAll('scene-rect')) {
      const { wrapper } = nodeOf(element);
      const prototype = Object.getPrototypeOf(wrapper);
      Object.defineProperty(wrapper, 'box', { get: () => (count++, Reflect.get(prototype, 'box', wrapper)) });
    }
    await work();
    return count;
  }

  it('measures only the collider that has moved', async () => {
    const rects = Array.from(
      { length: 200 },
      (_, i) => `<scene-rect x="${i * 3}" width="2" kind="a" collides-with="a"></scene-rect>`,
    );
    const player = await mount(rects.join(''));
    const events = record(player, 'scene-collide-enter');
    expect(await countMeasures(player, () => ((player.firstChild.x = 3), delay(0)))).to.be.below(5);
    expect(events).to.have.length(2);
  });

  it('places only the child of a layout that is asked for, and as all would be placed', async () => {
    for (const layout of ['row', 'column', 'grid']) {
      const markup = `<scene-group layout="${layout}" align="center" justify="space-around" width="900" gap="2">${'<scene-rect width="9" height="9"></scene-rect>'.repeat(50)}</scene-group>`;
      const [quick, whole] = [await mount(markup), await mount(markup)];
      const resize = (player, i) =>
        Object.assign(player.firstChild.children[(i * 7) % 50], {
          width: 3 + (i % 11),
          height: 14 - (i % 13),
        });
      const boxes = [];
      const count = await countMeasures(quick, () =>
        boxes.push(...Array.from({ length: 100 }, (_, i) => resize(quick, i).getBounds())),
      );
      expect(count).to.be.below(1000);
      boxes.forEach(({ x, y, width, height }, i) => {
        const child = resize(whole, i);
        whole.firstChild.getBounds();
        expectBox(child.getBounds(), [x, y, width, height]);
      });
    }
  });
});
