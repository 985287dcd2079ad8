import { itTraces, note, noteVariable, open, seq, wait } from '../../../test/support/activity.js';
import { expect } from '../../../test/support/index.js';

const data = {
  items: [
    { id: 'a', kind: 1 },
    { id: 'b', kind: 2 },
    { id: 'c', kind: 1 },
  ],
};
const lesson = (more) => ({ type: 'lesson-var-provider', from: 'items', variables: ['x'], ...more });
const fromVariables = (more) => ({ type: 'vars-var-provider', from: ['p', 'q'], variables: ['x'], ...more });
const shown = noteVariable('x');

describe('providers', () => {
  const round = fromVariables({ 'provider-id': 'id', 'on-end': 'over' });
  const three = lesson({ 'provider-id': 'id', variables: ['y', 'z', 'x'] });
  itTraces(
    [
      [
        'of variables hand each out once, then start on-end and halt',
        [round, shown, round, shown, round],
        '{v:1,id:p} {v:2,id:q} halted over@10',
      ],
      ['remember nothing without an id', [fromVariables(), fromVariables(), shown], '{v:1} end'],
      ['forget on clear-vars', [three, { type: 'clear-vars' }, three, shown], '{id:c,kind:1} end'],
      ['of lessons wait for on-end, then finish', [three, { ...three, 'on-end': 'over' }], 'over@10 end@10'],
      ['of lessons halt without on-end', [three, three], 'halted', { faults: ['missing-reference'] }],
      [
        'of lessons halt without the set',
        lesson({ from: 'other' }),
        'halted',
        { faults: ['missing-reference'] },
      ],
    ],
    {
      time: 20,
      options: { data },
      variables: { p: { v: 1 }, q: { v: 2 } },
      actions: { over: seq([wait(10), note('over')]) },
    },
  );

  it('filter, limit, repeat and shuffle', async () => {
    const player = await open({ options: { data } });
    const variables = [...'wxyz'];
    async function handedOut(options) {
      for (const name of variables) player.variables.set(name, { id: '-' });
      await player.run(lesson({ variables, ...options }));
      return variables.map((name) => player.variables.get(name).id).join('');
    }
    for (const [options, ids] of [
      [{}, 'abc-'],
      [{ 'exclude-values': [data.items[0]] }, 'bc--'],
      [{ 'exclude-property-values': { kind: 1 } }, 'b---'],
      [{ 'exclude-property-values': { id: ['a', 'b'], kind: 1 } }, 'c---'],
      [{ limit: 2, repeat: 2 }, 'abab'],
      [{ repeat: 2, unique: true }, 'abc-'],
    ])
      expect(await handedOut(options), JSON.stringify(options)).to.equal(ids);
    const orders = new Set();
    for (let i = 0; i < 40; i++) orders.add(await handedOut({ limit: 2, shuffled: true }));
    expect([...orders]).to.have.members(['ab--', 'ba--']);
  });
});
