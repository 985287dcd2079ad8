import {
  all,
  background,
  box,
  dialog,
  itTraces,
  later,
  note,
  open,
  seq,
  silence,
  takeNotes,
  trace,
  wait,
} from '../../../test/support/activity.js';
import { expect, mouse } from '../../../test/support/index.js';

const audio = silence(0.2);
const say = (text) => seq([{ type: 'animation-sequence', audio }, note(text)]);
const skipAt = (time) => background(seq([wait(time), { type: 'skip' }]));
const ask = (more) => seq([note('ask')], { 'workflow-user-input': true, tags: ['question'], ...more });
const answer = { type: 'finish-flows', tag: 'question' };
const BLOCKED = { tags: ['user-interactions-blocked'] };

describe('dialogs', () => {
  itTraces([
    ['speak in turn', dialog([say('a'), say('b')]), 'a@200 b@400 end@400'],
    [
      'lose their speech when skipped, but not their delays',
      [skipAt(50), dialog([wait(100), say('a'), wait(30), say('b')])],
      'a@50 b@80 end@80',
    ],
    [
      'do not speak the rest of the skipped step',
      [skipAt(50), dialog([seq([wait(100), say('a')]), wait(30)])],
      'a@50 end@80',
    ],
    [
      'fast-forward those that are running',
      [background(dialog([say('a'), say('b')])), wait(50), dialog([say('c')])],
      'a@50 b@50 c@250 end@250',
    ],
    [
      'leave the others alone when tagged fx',
      [background(dialog([say('a')])), wait(50), dialog([say('c')], { tags: ['fx'] })],
      'a@200 c@250 end@250',
    ],
    ['fast-forward their caller', dialog([dialog([say('inner')]), say('outer')]), 'outer end inner@200'],
    ['are the only sequences that skip', [skipAt(50), say('a')], 'a@200 end@200'],
    [
      'lend skipping to the steps after a skippable one',
      [skipAt(50), seq([wait(10, { skippable: true }), wait(100), say('a')])],
      'a@50 end@50',
    ],
    [
      'speak again after end-skip-region',
      [
        skipAt(50),
        dialog([{ type: 'start-skip-region' }, say('a'), all([{ type: 'end-skip-region' }]), say('b')]),
      ],
      'a@50 b@250 end@250',
    ],
    [
      'cannot be skipped during a question',
      [skipAt(50), background(seq([wait(300), answer])), dialog([ask(), say('a')])],
      'ask a@500 end@500',
    ],
    ['pass over a question in skip mode', [skipAt(50), dialog([wait(100), ask()])], 'end@50'],
  ]);

  it('show a Skip button, which skips', async () => {
    const player = await open();
    const button = () => player.shadowRoot.querySelector('[part~=skip-button]');
    for (const hide of [{ type: 'hide-skip' }, { type: 'end-skip-region' }]) {
      await trace(player, { type: 'start-skip-region' });
      expect(button()).not.to.equal(null);
      expect([await trace(player, hide), button()]).to.deep.equal(['end', null]);
    }
    await trace(player, dialog([{ type: 'start-skip-region' }, say('a'), say('b')]), 50);
    await mouse.click(button(), 10, 10);
    expect([await later(player, 0), button()]).to.deep.equal(['a@50 b@50 end@50', null]);
  });
});

describe('user events', () => {
  const clicks = (action) => ({ actions: { click: { on: 'click', ...action } } });
  const objects = {
    plain: box(clicks(note('plain'))),
    choice: box({ x: 30, ...clicks(note('choice', { 'unique-tag': 'question-action' })) }),
    piece: box({ x: 60, draggable: true }),
  };
  async function clickBoth(player) {
    for (const x of [10, 40]) await mouse.click(player, x, 10);
    return takeNotes().replace(/@\d+/g, '');
  }

  it('are blocked for as long as the tagged sequence runs', async () => {
    const player = await open({ objects });
    const drag = () => mouse.drag(player, [70, 10], [70, 30], [70, 60]);
    await trace(player, [background(seq([wait(100)], BLOCKED)), seq([wait(5), wait(5)])], 20);
    expect(await clickBoth(player)).to.equal('choice');
    await drag();
    expect(player.getObject('piece').y).to.equal(0);
    await player.advance(100);
    expect(await clickBoth(player)).to.equal('plain choice');
    await drag();
    expect(player.getObject('piece').y).to.equal(50);
  });

  it('get through while a question waits, and after the block is removed', async () => {
    const player = await open({ objects });
    await trace(player, seq([ask(), wait(100)], BLOCKED));
    expect(await clickBoth(player)).to.equal('plain choice');
    await trace(player, answer);
    expect(await clickBoth(player)).to.equal('choice');
    await trace(player, { type: 'remove-flows', 'flow-tag': BLOCKED.tags[0] });
    expect(await clickBoth(player)).to.equal('plain choice');
  });

  it('and dialogs put off the idle reminder, which comes once', async () => {
    const player = await open({ objects, actions: { 'timeout-instructions': note('remind') } });
    await trace(player, []);
    await mouse.click(player, 10, 10);
    await player.advance(10_000);
    await mouse.click(player, 10, 10);
    expect(await later(player, 31_000)).to.equal('plain plain@10000 remind@25000');
    await mouse.click(player, 10, 10);
    takeNotes();
    expect(await trace(player, dialog([wait(16_000)]), 32_000)).to.equal('end@16000 remind@31000');
    const finish = [{ type: 'start-activity' }, dialog([]), { type: 'finish-activity' }];
    expect(await trace(player, finish, 16_000)).to.equal('halted');
  });
});
