import {
  all,
  background,
  call,
  itTraces,
  later,
  note,
  noteParams,
  noteVariable,
  open,
  seq,
  set,
  takeNotes,
  wait,
} from '../../../test/support/activity.js';
import { expect } from '../../../test/support/index.js';

const slow = (text, time = 100, more) => seq([wait(time), note(text)], more);
const remove = (tag) => ({ type: 'remove-flows', 'flow-tag': tag });
const finish = (tag) => ({ type: 'finish-flows', tag });
const tagged = { tags: ['t'] };
const unique = { 'unique-tag': 'u' };
const missing = { faults: ['missing-reference'] };

describe('flow actions', () => {
  const workflow = {
    type: 'workflow',
    key: 'k',
    'on-end': 'b',
    data: [note('1', { 'workflow-user-input': true }), note('2')],
  };
  itTraces(
    [
      ['action waits for the named action', { type: 'action', id: 'a' }, 'a@100 end@100'],
      ['sequence runs names in turn', { type: 'sequence', data: ['a', 'b'] }, 'a@100 b@150 end@150'],
      ['a sequence without data finishes', { type: 'sequence-data', dat: [note('x')] }, 'end'],
      [
        'parallel waits for all',
        { type: 'parallel', data: [call('a'), call('b'), all([])] },
        'b@50 a@100 end@100',
      ],
      [
        'parallel-by-tag runs those with the tag, if any',
        [
          { type: 'parallel-by-tag', tag: 'none' },
          { type: 'parallel-by-tag', tag: 'letter' },
        ],
        'b@50 a@100 end@100',
      ],
      [
        'workflow goes on from where it stopped',
        [workflow, note('|'), workflow, note('|'), workflow, noteVariable('k')],
        '1 | 2 b@50 |@50 [0,1,2]@50 end@50',
      ],
      [
        'empty waits only for a positive number',
        [{ type: 'empty', duration: '30' }, wait(-5), wait('soon'), wait(null)],
        'end@30',
        { faults: ['bad-value'] },
      ],
      ['return-immediately goes on in the background', background(call('a')), 'end a@100'],
      ["the caller's params win", call('show', { params: { a: 1 } }), '{a:1,b:2} end'],
      ['an unknown name is reported', call('nowhere'), 'end', missing],
      ['an unknown type is reported', { type: 'dance' }, 'end', { faults: ['unknown-type'] }],
      [
        'a parallel sees an earlier set-variable, but not an earlier counter',
        all([
          set('n', 1),
          { type: 'counter', 'counter-id': 'n', 'counter-action': 'increase' },
          noteVariable('n'),
        ]),
        '1 end',
      ],
    ],
    {
      actions: {
        a: slow('a', 100, { tags: ['letter'] }),
        b: slow('b', 50, { tags: ['letter'] }),
        c: note('c'),
        show: { ...noteParams, params: { a: 0, b: 2 } },
      },
    },
  );

  it('loop without growing the stack', async () => {
    const more = {
      type: 'test-var-inequality',
      'var-name': 'n',
      inequality: '<=',
      value: 9999,
      success: 'loop',
    };
    const player = await open({
      actions: { loop: seq([{ type: 'counter', 'counter-id': 'n', 'counter-action': 'increase' }, more]) },
    });
    expect([await player.run('loop'), player.variables.get('n')]).to.deep.equal(['finished', 10_000]);
  });
});

describe('tags', () => {
  itTraces([
    [
      'unique-tag drops a second run, until the first ends',
      [background(slow('a', 100, unique)), note('x', unique), wait(200), note('b', unique)],
      'a@100 b@200 end@200',
    ],
    [
      'unique-tag yields to a plain tag',
      [background(slow('a', 100, { tags: ['u'] })), note('x', unique)],
      'end a@100',
    ],
    ['unique-tag drops a nested action', seq([note('x', unique), note('a')], unique), 'a end'],
    [
      'remove-flow-tag releases a tag for good',
      seq([{ type: 'remove-flow-tag', tag: 'u' }, wait(10), note('a', unique)], unique),
      'a@10 end@10',
    ],
    [
      'remove-flows discards only the tagged flows',
      [background(slow('x', 100, tagged)), background(slow('a')), remove('t')],
      'end a@100',
    ],
    ['a flow can remove itself', seq([remove('t'), note('x')], tagged), 'halted'],
    [
      'removing one child halts its parallel',
      all([wait(100, tagged), wait(200), seq([wait(10), remove('t')])]),
      'halted',
    ],
    [
      'a halted sequence keeps its tags',
      [
        background(seq([seq([wait(100, tagged), note('x')], unique)])),
        wait(10),
        remove('t'),
        wait(200),
        note('y', unique),
      ],
      'end@210',
    ],
    [
      'finish-flows goes on at once, and only once',
      [background(seq([wait(100, tagged), note('a')])), wait(10), finish('t'), wait(200)],
      'a@10 end@210',
    ],
    [
      'finish-flows lets a sequence and its caller both go on',
      [background(seq([wait(10), finish('t')])), seq([wait(100), slow('a', 50)], tagged)],
      'end@10 a@60',
    ],
    [
      'on-interrupt runs on removal',
      [background(slow('x', 100, { ...tagged, 'on-interrupt': slow('i', 5) })), wait(10), remove('t')],
      'end@10 i@15',
    ],
    [
      'on-interrupt runs on finish-flows',
      [background(seq([wait(100)], { ...tagged, 'on-interrupt': slow('i', 5) })), wait(10), finish('t')],
      'end@10 i@15',
    ],
    ['on-interrupt is otherwise left alone', slow('a', 100, { 'on-interrupt': note('x') }), 'a@100 end@100'],
    [
      'workflow-user-input waits for finish-flows',
      [
        background(seq([wait(300), finish('t')])),
        seq([note('ask')], { ...tagged, 'workflow-user-input': true }),
      ],
      'ask end@300',
    ],
  ]);
});

describe('run', () => {
  it('resolves halted when its flow is removed or its scene ends', async () => {
    const player = await open();
    const runs = [player.run(wait(100, tagged)), player.run(wait(100))];
    expect(await player.run(remove('t'))).to.equal('finished');
    expect(await runs[0]).to.equal('halted');
    await player.load({ objects: {} });
    expect(await runs[1]).to.equal('halted');
  });

  it('passes params, and leaves nothing behind at the end of a scene', async () => {
    const player = await open({ actions: { show: noteParams } });
    await player.run('show', { a: 1 });
    await player.run(
      seq([set('v', 1), background(slow('x')), { type: 'set-timeout', action: 'show', interval: 50 }]),
    );
    await player.load({ actions: { show: noteParams }, objects: {} });
    expect([await later(player, 200), player.variables.get('v')]).to.deep.equal(['{a:1}', undefined]);
  });
});

describe('triggers', () => {
  it('fire render, then start in key order, then back', async () => {
    const triggers = {
      a: { on: 'start', action: 'a' },
      b: { on: 'start', action: 'b' },
      r: { on: 'render', action: 'r' },
      z: { on: 'back', action: 'z' },
    };
    const player = await open({
      triggers,
      actions: Object.fromEntries([...'abrz'].map((name) => [name, note(name)])),
    });
    expect(takeNotes()).to.equal('r a b');
    player.back();
    expect(takeNotes()).to.equal('z');
  });
});
