import { open, replacing, seq } from '../../../test/support/activity.js';
import { expect, expectFault } from '../../../test/support/index.js';

const out = { 'var-name': 'out' };
const count = (action, more) => ({ type: 'counter', 'counter-id': 'out', 'counter-action': action, ...more });
const calc = (operation) => ({ type: 'calc', ...out, operation, 'value-1': 7, 'value-2': 2 });
const valuesOf = (player, names) => [...names].map((name) => player.variables.get(name));

describe('variable actions', () => {
  it('store their result', async () => {
    const player = await open({ variables: { a: [1] }, options: { user: { 'first-name': 'A' } } });
    for (const [action, value] of [
      [count('decrease'), -1],
      [count('reset', { 'counter-value': 4 }), 4],
      [count('increase'), 5],
      [count('reset', { 'counter-value': '4' }), '4'],
      [count('reset'), null],
      [{ type: 'set-variable', ...out, 'var-value': { a: 0 } }, { a: 0 }],
      [{ type: 'copy-variable', ...out, from: 'a' }, [1]],
      [calc('plus'), 9],
      [calc('div-floor'), 3],
      [calc('div-ceil'), 4],
      [{ type: 'string-operation', ...out, operation: 'subs', string: 'abcd', options: [1, 3] }, 'bc'],
      [{ type: 'string-operation', ...out, operation: 'subs', string: 'abcd', options: [2] }, 'cd'],
      [{ type: 'string-operation', ...out, operation: 'right-pad', string: 'a', options: 3 }, 'a  '],
      [{ type: 'map-value', ...out, value: 2, from: [1, 2], to: ['x', 'y'] }, 'y'],
      [{ type: 'map-value', ...out, value: '2', from: [1, 2], to: ['x', 'y'] }, null],
      [{ type: 'copy-current-user-to-variable', ...out }, { 'first-name': 'A' }],
    ]) {
      await player.run(action);
      expect(player.variables.get('out'), JSON.stringify(action)).to.deep.equal(value);
    }
    expect(await player.run(calc('times'))).to.equal('finished');
    expectFault('bad-value', '"times"');
    await player.run({ type: 'clear-vars' });
    expect(valuesOf(player, ['a', 'out'])).to.deep.equal([undefined, undefined]);
  });

  it('set, swap and shuffle lists', async () => {
    const player = await open();
    const list = { type: 'set-variable-list', 'var-names': [...'abc'], values: [1, 2, 3] };
    await player.run(list);
    await player.run({ type: 'copy-variables', 'from-list': [...'ba'], 'var-names': [...'ab'] });
    expect(valuesOf(player, 'abc')).to.deep.equal([2, 1, 3]);
    const [orders, rolls] = [new Set(), new Set()];
    for (let i = 0; i < 200; i++) {
      await player.run(
        seq([
          { ...list, shuffled: true },
          { type: 'set-random', ...out, start: 2, end: 4 },
        ]),
      );
      orders.add(valuesOf(player, 'abc').join(''));
      rolls.add(player.variables.get('out'));
    }
    expect([...orders]).to.have.members(['123', '132', '213', '231', '312', '321']);
    expect([...rolls]).to.have.members([2, 3, 4]);
  });

  it('log to the debug console', async () => {
    const [player, logged] = [await open({ variables: { out: 3 } }), []];
    await replacing(
      console,
      'debug',
      (_, ...parts) => logged.push(parts.at(-1)),
      () =>
        player.run(
          seq([
            { type: 'log', message: 'hi' },
            { type: 'log-var', ...out },
          ]),
        ),
    );
    expect(logged).to.deep.equal(['hi', 3]);
  });
});
