import {
  box,
  branches,
  itTraces,
  note,
  noteParams,
  open,
  seq,
  trace,
  wait,
} from '../../../test/support/activity.js';
import { expect, mouse } from '../../../test/support/index.js';

const slowly = { success: seq([wait(10), note('yes')]), fail: seq([wait(10), note('no')]) };
const objects = { a: box(), touching: box({ x: 20 }), far: box({ x: 100 }) };

describe('test actions', () => {
  // Each row: an action that succeeds, and a change that makes it fail.
  const awaited = [
    [{ type: 'test-var-scalar', 'var-name': 'one', value: 1 }, { value: '1' }],
    [{ type: 'test-var-scalar', 'var-name': 'unset', value: null }, { value: false }],
    [{ type: 'test-value', value1: { a: [1] }, value2: { a: [1] } }, { value2: { a: [2] } }],
    [{ type: 'test-var-list', 'var-names': ['one', 'yes'], values: [1, true] }, { values: [1] }],
    [{ type: 'test-var-inequality', 'var-name': 'one', inequality: '>=', value: 1 }, { 'var-name': 'unset' }],
    [{ type: 'test-var-inequality', 'var-name': 'one', inequality: '<=', value: 1 }, { value: 0 }],
    [{ type: 'test-expression', expression: 0 }, { expression: '@unset' }],
    [{ type: 'test-random', chance: 1 }, { chance: 0 }],
  ];
  const detached = [
    [{ type: 'test-var-list-at-least-one-true', 'var-names': ['one', 'yes'] }, { 'var-names': ['one'] }],
    [{ type: 'test-var', 'var-name': 'item', property: 'id', var: { id: 'k', n: 1 } }, { var: { id: 'j' } }],
    [
      { type: 'test-transitions-collide', 'transition-1': 'a', 'transition-2': 'touching' },
      { 'transition-2': 'far' },
    ],
  ];
  const rows = (tests, log) =>
    tests.map(([test, change]) => [
      `${test.type} fails with ${JSON.stringify(change)}`,
      [
        { ...test, ...slowly },
        { ...test, ...change, ...slowly },
      ],
      log,
    ]);
  const options = { 1: slowly.success, default: slowly.fail };
  itTraces(
    [
      ...rows(awaited, 'yes@10 no@20 end@20'),
      ...rows(detached, 'end yes@10 no@10'),
      ['an absent branch finishes', { type: 'test-value', value1: 1, value2: 2, success: note('x') }, 'end'],
      [
        'case picks an option, the default or nothing',
        [
          { type: 'case', value: 1, options },
          { type: 'case', value: 'z', options },
          { type: 'case', value: 'z', options: {} },
        ],
        'yes@10 no@20 end@20',
      ],
    ],
    { time: 30, objects, variables: { one: 1, yes: true, item: { id: 'k' } } },
  );

  it('know where the pointer is only during a drag', async () => {
    const player = await open({ objects: { ...objects, piece: box({ y: 50, draggable: true }) } });
    const one = { type: 'test-transition-and-pointer-collide', transition: 'far', ...branches };
    const each = {
      type: 'test-transitions-and-pointer-collide',
      transitions: ['a', 'far'],
      'action-params': [{ n: 1 }, { n: 2 }],
      success: noteParams,
      fail: note('out'),
    };
    const ask = async () =>
      `${await trace(player, one)}, ${(await trace(player, each)).replace(/ ?end/, '').trim()}`;
    expect(await ask()).to.equal('no end, ');
    await mouse.move(player, 10, 60);
    await mouse.down();
    for (const place of [
      [50, 60],
      [110, 10],
    ])
      await mouse.move(player, ...place);
    expect(await ask()).to.equal('yes end, out {n:2,transition:far}');
    expect(await ask()).to.equal('yes end, ');
    await mouse.move(player, 70, 10);
    expect(await ask()).to.equal('no end, out');
    await mouse.up();
  });
});
