import { all, box, later, open, seq, trace, wait } from '../../../test/support/activity.js';
import { expect, stage } from '../../../test/support/index.js';

const objects = { it: box({ x: 10, y: 20, transition: 'mover' }) };
const go = (to, more) => ({ type: 'transition', 'transition-id': 'mover', to, ...more });
const placeOf = (player) => ['x', 'y'].map((axis) => Math.round(player.getObject('it')[axis]));

describe('a transition', () => {
  const duration = 0.2;
  const cubic = [
    [0, 0],
    [0, 40],
    [40, 40],
    [40, 0],
  ].map(([x, y]) => ({ x, y }));
  // Each row: where it is after 100 ms and after 1050 ms, and the log.
  for (const [name, actions, early, late, log] of [
    [
      'moves only the named axis, linearly',
      go({ x: 50, duration, easing: 'ease-in' }),
      [30, 20],
      [50, 20],
      'end@200',
    ],
    ['goes 100 px a second', go({ x: 50 }), [20, 20], [50, 20], 'end@400'],
    ['takes a speed', go({ x: 40, y: 60, speed: 250 }), [25, 40], [40, 60], 'end@200'],
    ['starts at from', go({ x: 50, duration }, { from: { x: 90, y: 0 } }), [70, 0], [50, 0], 'end@200'],
    [
      'prefers offsets',
      go({ x: 99, 'offset-x': 20, 'offset-y': -20, duration }),
      [20, 10],
      [30, 0],
      'end@200',
    ],
    [
      'goes home',
      go({ 'init-position': true, duration }, { from: { x: 50 } }),
      [30, 20],
      [10, 20],
      'end@200',
    ],
    ['repeats', go({ x: 50, duration, repeat: 1 }), [30, 20], [50, 20], 'end@400'],
    [
      'ends an odd yoyo at the start',
      go({ x: 50, duration, repeat: 1, yoyo: true }),
      [30, 20],
      [10, 20],
      'end@400',
    ],
    ['yoyos for ever', go({ x: 50, duration, yoyo: true }), [30, 20], [40, 20], ''],
    ['loops', go({ x: 50, duration, loop: true }), [30, 20], [20, 20], ''],
    [
      'curves through points',
      go({
        bezier: [
          { x: 50, y: 60 },
          { x: 90, y: 20 },
        ],
        duration,
      }),
      [50, 60],
      [90, 20],
      'end@200',
    ],
    [
      'follows a cubic',
      go({ bezier: { type: 'cubic', values: cubic }, duration }),
      [20, 30],
      [40, 0],
      'end@200',
    ],
    [
      'follows a path',
      go({ path: 'M10 0L10 10', origin: { x: 5, y: 5 }, scale: { x: 2, y: 2 }, duration }),
      [25, 5],
      [25, 25],
      'end@200',
    ],
    ['freezes at kill-after', go({ x: 50 }, { 'kill-after': 100 }), [20, 20], [20, 20], 'halted'],
    [
      'freezes at stop-transition',
      all([go({ x: 50 }, { 'transition-tag': 't' }), seq([wait(100), { type: 'stop-transition', id: 't' }])]),
      [20, 20],
      [20, 20],
      'halted',
    ],
    [
      'outlives its flow',
      all([go({ x: 50 }, { tags: ['t'] }), seq([wait(50), { type: 'remove-flows', 'flow-tag': 't' }])]),
      [20, 20],
      [50, 20],
      'halted',
    ],
  ]) {
    it(name, async () => {
      const player = await open({ objects });
      const first = await trace(player, actions, 100);
      expect(placeOf(player)).to.deep.equal(early);
      expect([first + (await later(player, 950)), placeOf(player)]).to.deep.equal([log, late]);
    });
  }

  it('blends colour by channel, turns and fades, but does not scale', async () => {
    const player = await open({ objects });
    await trace(player, go({ fill: 0x0000ff, scale: 3, duration }), 100);
    (await stage(player)).expect({ '20 30': [128, 0, 128], '35 30': 'white' });
    await trace(player, go({ rotation: 90, opacity: 0, duration }), 100);
    expect(player.getObject('it').rotation).to.be.closeTo(45, 0.01);
    expect(player.getObject('it').opacity).to.be.closeTo(0.5, 0.01);
  });

  it('walks a graph by the fewest hops', async () => {
    const player = await open({ objects });
    const graph = {
      a: { x: 20, y: 20, links: ['long', 'b'] },
      long: { x: 0, y: 0, links: ['b'] },
      b: { x: 20, y: 50, links: ['c'] },
      c: { x: 60, y: 50, links: [] },
    };
    const move = {
      type: 'move',
      'transition-id': 'mover',
      graph,
      from: 'nowhere',
      'default-position': 'a',
      to: 'c',
      'move-speed': 100,
    };
    expect([await trace(player, move, 900), placeOf(player)]).to.deep.equal(['end@800', [60, 50]]);
  });
});
