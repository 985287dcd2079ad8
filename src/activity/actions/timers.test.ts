import { itTraces, note, noteParams, noteVariable, wait } from '../../../test/support/activity.js';

const start = { type: 'start-activity' };
const every = (interval) => ({ type: 'set-interval', id: 'i', action: 'tick', interval });
const stop = { type: 'remove-interval', id: 'i' };
const counter = (more) => ({
  type: 'start-timeout-counter',
  id: 'i',
  action: 'show',
  interval: 100,
  ...more,
});
const bump = { type: 'next-timeout-counter', id: 'i' };
const timeout = (action, more) => ({ type: 'set-timeout', action, interval: 100, ...more });

describe('timers', () => {
  itTraces(
    [
      [
        'an interval repeats until it is removed',
        [start, every(100), wait(250), stop],
        'tick@100 tick@200 end@250',
      ],
      [
        'an interval replaces its namesake',
        [start, every(30), every(100), wait(150), stop],
        'tick@100 end@150',
      ],
      ['an interval halts before the activity starts', every(100), 'halted'],
      [
        'an interval ends with the activity',
        [start, every(100), wait(150), { type: 'finish-activity' }],
        'tick@100 halted',
      ],
      [
        'a timeout fires once, without the tags',
        [timeout('tick', { tags: ['t'] }), wait(110), { type: 'remove-flows', 'flow-tag': 't' }],
        'tick@100 end@110',
      ],
      ["a timeout replaces its action's params", timeout('show', { params: { a: 1 } }), 'end {a:1}@100'],
      [
        'a counter fires once the bumps stop',
        [counter(), wait(250), bump, wait(10), bump, wait(200), noteVariable('i-value')],
        '{counter:2}@400 2@460 end@460',
      ],
      ['a counter with autostart needs no bump', counter({ autostart: true }), 'end {counter:0}@100'],
      ['a counter can be removed', [counter(), bump, stop], 'end'],
    ],
    { actions: { tick: note('tick'), show: { ...noteParams, params: { own: 1 } } } },
  );
});
