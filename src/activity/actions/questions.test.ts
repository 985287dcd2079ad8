import {
  box,
  branches,
  itTraces,
  note,
  noteParams,
  noteVariable,
  open,
  seq,
  wait,
} from '../../../test/support/activity.js';
import { expect, record } from '../../../test/support/index.js';

const question = { id: 'q', answer: ['a', 'b'] };
const pick = (value, more) => ({ type: 'question-pick', id: 'q', value, ...more });
const check = { type: 'question-check', ...question, ...branches, finish: note('finish') };
const highlight = { type: 'question-highlight', ...question, success: 'right', fail: 'wrong' };
const selection = noteVariable('q');
const assessment = { metadata: { 'assessment-settings': { 'is-assessment': true } } };

describe('question actions', () => {
  const toggle = (value) =>
    pick(value, {
      'restrict-count': 1,
      'on-check': noteParams,
      'on-uncheck': note('off'),
      params: { other: 1 },
    });
  const test = { type: 'question-test', id: 'q', value: 'a', ...branches };
  const count = {
    type: 'question-count-answers',
    ...question,
    ...Object.fromEntries(['empty', 'partial', 'full', 'overfull'].map((name) => [name, note(name)])),
  };
  const reset = { type: 'question-reset', ...question };
  itTraces(
    [
      [
        'pick toggles, up to a count',
        [toggle('a'), toggle('b'), selection, toggle('a'), selection],
        '{value:a} [a] off [] end',
      ],
      ['test looks for one value', [test, pick('a'), test], 'no yes end'],
      ['check compares sets', [pick('b'), check, pick('a'), check, pick('c'), check], 'no yes no end'],
      [
        'count-answers compares sizes',
        [count, ...[...'xyz'].flatMap((value) => [pick(value), count])],
        'empty partial full overfull end',
      ],
      [
        'highlight starts an action for each value',
        [pick('a'), pick('x'), highlight, wait(1)],
        '{value:a} wrong end@1',
      ],
      ['an assessment gives nothing away', [pick('a'), highlight, check], 'finish end', assessment],
      [
        'reset can keep the right values',
        [pick('a'), pick('x'), { ...reset, 'incorrect-only?': true }, selection, reset, selection],
        '[a] [] end',
      ],
    ],
    { time: 5, actions: { right: noteParams, wrong: note('wrong') } },
  );

  it('score only the first attempt, and every mistake', async () => {
    const player = await open();
    const answers = record(player, 'scene-answer');
    const again = { type: 'reset-question-attempt' };
    await player.run(seq([again, check, check, pick('a'), pick('b'), check, again, check]));
    expect(answers.at(-1).detail.score).to.include({ correct: 1, incorrect: 1, mistake: 2 });
  });

  it('order entries, and arrange their objects', async () => {
    const player = await open({ objects: { A: box(), B: box(), C: box() } });
    const placeholders = [10, 40, 70].map((x) => ({ offset: { x, y: 5 } }));
    const arrange = { type: 'question-arrange', id: 'q', options: { a: 'A', b: 'B', c: 'C' }, placeholders };
    const places = () => [...'ABC'].map((name) => player.getObject(name).x);
    await player.run(
      seq([pick('a', { position: 0 }), pick('b', { position: 1 }), pick('c', { position: 0 }), arrange]),
    );
    expect(places()).to.deep.equal([40, 70, 10]);
    await player.run(seq([pick('c', { position: 2 }), arrange]));
    expect(places()).to.deep.equal([10, 40, 70]);
  });
});
