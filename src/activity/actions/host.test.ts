import {
  all,
  background,
  dialog,
  itTraces,
  note,
  open,
  trace,
  wait,
} from '../../../test/support/activity.js';
import { expect, expectFault, record } from '../../../test/support/index.js';

const start = { type: 'start-activity' };
const stop = { type: 'stop-activity' };
const finish = { type: 'finish-activity' };

describe('host actions', () => {
  it('raise their events', async () => {
    const player = await open({ metadata: { 'guide-settings': { 'show-guide': true } } });
    for (const [action, type, detail] of [
      [{ type: 'scene', 'scene-id': 'a' }, 'navigate', { kind: 'scene', to: 'a' }],
      [{ type: 'location', 'location-id': 'b' }, 'navigate', { kind: 'location', to: 'b' }],
      [{ type: 'scene-exit', 'exit-point': 'c' }, 'navigate', { kind: 'exit', to: 'c' }],
      [{ type: 'set-progress', 'var-name': 'k', 'var-value': 1 }, 'progress-change', { key: 'k', value: 1 }],
      [{ type: 'set-current-concept', value: 'd' }, 'concept', { concept: 'd' }],
      [{ type: 'pick-correct', 'concept-name': 'd' }, 'answer', { isCorrect: true, concept: 'd' }],
      [{ type: 'pick-wrong', 'concept-name': 'd', option: 'e' }, 'answer', { isCorrect: false, option: 'e' }],
      [{ type: 'show-guide' }, 'guide', { change: 'show' }],
      [{ type: 'hide-guide' }, 'guide', { change: 'hide' }],
      [{ type: 'restore-guide' }, 'guide', { change: 'show' }],
      [{ type: 'highlight-guide' }, 'guide', { change: 'highlight' }],
      [{ type: 'hide-question' }, 'question-hide', { name: null }],
    ]) {
      const events = record(player, `scene-${type}`);
      expect([await player.run(action), events.length], action.type).to.deep.equal(['finished', 1]);
      expect(events[0].detail, action.type).to.include(detail);
    }
  });

  it('stop and finish only a started activity, with its time and score', async () => {
    const player = await open();
    const events = record(player, ...['start', 'stop', 'finish'].map((type) => `scene-activity-${type}`));
    const [fresh, right, wrong] = [
      { type: 'set-current-concept' },
      { type: 'pick-correct' },
      { type: 'pick-wrong' },
    ];
    expect(await trace(player, [stop, finish])).to.equal('halted');
    const answers = [wrong, fresh, wrong, wrong, right, right, right];
    expect(
      await trace(player, [start, wait(50), stop, stop, start, ...answers, wait(70), finish], 200),
    ).to.equal('halted');
    expect(events.map(({ type, detail }) => `${type.slice(15)} ${detail.time ?? ''}`).join()).to.equal(
      'start ,stop 50,start ,finish 70',
    );
    expect(events[3].detail.score).to.deep.equal({
      raw: 0,
      max: 2,
      scaled: 0,
      correct: 3,
      incorrect: 1,
      mistake: 3,
      percentage: 67,
    });
  });

  itTraces([
    [
      'finish-activity skips other dialogs',
      [start, background(dialog([wait(500), note('a')])), wait(10), finish],
      'a@10 halted',
    ],
    ['finish-activity halts its own dialog', [start, dialog([all([finish]), note('x')])], 'halted'],
  ]);

  it('keep progress for the next scene', async () => {
    const player = await open();
    await player.run({ type: 'set-progress', 'var-name': 'k', 'var-value': 'kept' });
    await player.load({ objects: {} });
    const read = note('', { 'from-progress': [{ 'progress-property': 'k', 'action-property': 'text' }] });
    expect(await trace(player, read)).to.equal('kept end');
  });

  it('call a function once, and never text', async () => {
    const player = await open();
    let calls = 0;
    await player.run({ type: 'callback', callback: () => calls++ });
    await player.run({ type: 'callback', callback: 'calls++' });
    expect(calls).to.equal(1);
    expectFault('bad-value', 'callback');
  });
});
