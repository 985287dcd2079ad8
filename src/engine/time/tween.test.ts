import fc from 'fast-check';
import {
  create,
  expect,
  expectFault,
  frame,
  mount,
  mouse,
  record,
  stage,
  takeFaults,
  reduceMotion,
} from '../../../test/support/index.js';
import { isPathData } from '../values/path.js';

async function start(inner = '', more = '') {
  const player = await mount(
    `<scene-rect id="box" width="20" height="20" fill="black">${inner}</scene-rect>${more}`,
    'paused',
  );
  return { player, box: player.firstChild };
}
import { createWrapper, defineComponent, pixi } from '../../index.js';

describe('tween()', () => {
  it('moves numbers, points and colours on the clock, and ends exactly', async () => {
    const { player, box } = await start();
    const done = box.tween(
      { x: '100px', scale: 3, fill: 'rgb(200 0 0)', 'border-radius': 4 },
      { duration: 1000 },
    );
    await player.advance(500);
    expect([box.x, box.scale.y, box.borderRadius].map(Math.round)).to.deep.equal([50, 2, 2]);
    (await stage(player)).expect({ '85 20': [100, 0, 0] });
    await player.advance(500);
    expect([await done, box.x, box.fill]).to.deep.equal([true, 100, 0xc80000]);
  });

  for (const easing of [
    'ease',
    'ease-in',
    'ease-out',
    'ease-in-out',
    'cubic-bezier(0.2, -1, 0.7, 2)',
    'steps(4)',
    'steps(3, jump-both)',
  ]) {
    it(`eases by ${easing} as the browser does`, async () => {
      const { player, box } = await start();
      const reference = new Animation(new KeyframeEffect(null, null, { duration: 1000, easing }));
      box.tween({ x: 100 }, { duration: 1000, easing });
      for (const time of [300, 600, 900]) {
        await player.advance(300);
        reference.currentTime = time;
        expect(box.x).to.be.closeTo(100 * reference.effect.getComputedTiming().progress, 0.05);
      }
    });
  }

  it('waits, repeats and goes back', async () => {
    const { player, box } = await start();
    const done = box.tween({ x: 100 }, { duration: 100, delay: 50, repeat: 1, yoyo: true });
    box.x = 20;
    const places = [];
    for (let i = 0; i < 5; i++) places.push((await player.advance(50), Math.round(box.x)));
    expect([places, await done]).to.deep.equal([[20, 60, 100, 60, 20], true]);
  });

  it('resolves false when aborted, overtaken or removed', async () => {
    const { player, box } = await start();
    const abort = new AbortController();
    const aborted = box.tween({ rotation: 100 }, { duration: 100, signal: abort.signal });
    const overtaken = box.tween({ x: 100, y: 100 }, { duration: 100 });
    await player.advance(50);
    abort.abort();
    const newer = box.tween({ x: 0 }, { duration: 100 });
    await player.advance(100);
    expect([
      await aborted,
      await overtaken,
      await newer,
      Math.round(box.rotation),
      box.x,
      box.y,
    ]).to.deep.equal([false, false, true, 50, 0, 100]);
    const removed = box.tween({ x: 5 });
    box.remove();
    expect(await removed).to.be.false;
    expect(() => box.tween({ x: 1 })).to.throw(/needs a player/);
  });

  it('follows a path at an even speed, facing along it', async () => {
    const { player, box } = await start();
    box.tween({}, { path: 'M0 0 h30 v90', orient: true, duration: 1200 });
    await player.advance(600);
    expect([box.x, box.y, box.rotation].map(Math.round)).to.deep.equal([30, 30, 90]);
  });

  it('starts an unset size from what is drawn, and stays in range when it overshoots', async () => {
    const { player, box } = await start('', '<scene-image src="/test/fixtures/lime.png"></scene-image>');
    player.lastChild.tween({ width: 80 }, { duration: 100 });
    box.tween({ width: 0 }, { duration: 100, easing: 'overshoot' });
    await player.advance(50);
    expect([Math.round(player.lastChild.width), box.width]).to.deep.equal([60, 0]);
  });

  it('reports what it cannot use, and runs the rest', async () => {
    const { player, box } = await start();
    const done = box.tween({ opacty: 0, y: 'far', x: 9 }, { easing: 'wobbly', path: 'M 1' });
    await player.advance(400);
    expect([await done, box.x]).to.deep.equal([true, 9]);
    expect(
      takeFaults().map(({ message }) => /wobbly|path data|Try opacity|"far"/.test(message)),
    ).to.deep.equal([true, true, true, true]);
  });

  it('leaves a prop as it is if it cannot read the end, and says so', async () => {
    const { player, box } = await start();
    box.x = 30;
    void box.tween({ x: '+=50' });
    await player.advance(400);
    expect(box.x).to.equal(30);
    expectFault('bad-value', 'x="+=50"', 'It is not tweened.');
  });

  it('jumps to its end with reduced motion but takes its time, and endless ones rest', async () => {
    await reduceMotion();
    const { player, box } = await start();
    box.tween({ y: 50 }, { repeat: Infinity });
    let outcome;
    box.tween({ x: 100 }, { duration: 300 }).then((value) => (outcome = value));
    await player.advance(100);
    expect([outcome, box.x, box.y]).to.deep.equal([undefined, 100, 0]);
    await player.advance(200);
    expect([outcome, box.x, box.y]).to.deep.equal([true, 100, 0]);
    await frame();
  });

  it('keeps the movement that it or its player calls essential', async () => {
    await reduceMotion();
    const { player, box } = await start();
    box.tween({ x: 100 }, { duration: 200, easing: 'linear', essential: true });
    await player.advance(100);
    player.essential = true;
    box.tween({ y: 100 }, { duration: 200, easing: 'linear' });
    await player.advance(50);
    expect([box.x, box.y]).to.deep.equal([75, 25]);
  });

  it('lets tweens that start each other take their time with reduced motion', async () => {
    await reduceMotion();
    const { player } = await start(
      '<scene-tween to="x: 50" duration="100"></scene-tween><scene-tween trigger="scene-tween-end" to="x: 0" duration="100"></scene-tween>',
    );
    const ends = record(player, 'scene-tween-end');
    await player.advance(450);
    expect(ends).to.have.length(4);
  });
});

describe('path data', () => {
  it('is accepted only if the browser reads all of it', () => {
    const piece = fc.constantFrom(...'M m L h C q A Z x 0 1 -2.5 .5 1e2 ,'.split(' '));
    const data = fc.array(piece, { maxLength: 12 }).map((pieces) => `M0 0 ${pieces.join(' ')}`);
    fc.assert(
      fc.property(data, (text) => !isPathData(text) || CSS.supports('clip-path', `path("${text}")`)),
      { seed: 4, numRuns: 3000 },
    );
    for (const text of ['M1,2L3-4.5.5.5z', 'm0 0a5 5 0 1110 0']) expect(isPathData(text), text).to.be.true;
  });
});

describe('<scene-tween>', () => {
  it('starts with the scene, and runs in sequence', async () => {
    const { player, box } = await start(
      '<scene-tween from="y: 10" to="x: 100, y: 30" duration="0.1s"></scene-tween><scene-tween trigger="previous" to=\'{"x": 0}\' duration="100"></scene-tween>',
    );
    const ends = record(player, 'scene-tween-end');
    expect(box.y).to.equal(10);
    await player.advance(150);
    expect([Math.round(box.x), box.y, ends.length]).to.deep.equal([50, 30, 1]);
  });

  it('plays on an event, for a target that comes later, and by script', async () => {
    const { player, box } = await start(
      '<scene-tween trigger="click" target="far" to="y: 40"></scene-tween>',
      '<scene-rect id="far" x="100"></scene-rect>',
    );
    await mouse.click(player, 5, 5);
    await player.advance(400);
    expect(player.getObject('far').y).to.equal(40);
    const manual = box.appendChild(create('scene-tween', { trigger: 'manual', to: { x: 80 } }));
    const done = manual.play();
    await player.advance(100);
    manual.stop();
    expect([await done, Math.round(box.x)]).to.deep.equal([false, 20]);
  });

  it('reports a target that does not exist', async () => {
    await mount('<scene-tween target="ghost" to="x: 1"></scene-tween>');
    expectFault('missing-reference', 'ghost');
  });

  it('waits for the object around it to be defined', async () => {
    const player = await mount(
      '<late-box><scene-tween to="x: 50" duration="100"></scene-tween></late-box>',
      'paused',
    );
    defineComponent({
      componentType: 'late-box',
      tagName: 'late-box',
      defaultProps: {},
      create: ({ type, objectName: name }) => createWrapper({ name, type, object: new pixi.Container() }),
    });
    await player.advance(200);
    expect(player.firstChild.x).to.equal(50);
  });
});
