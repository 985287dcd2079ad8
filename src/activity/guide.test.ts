// What real activities count on: a guide, captions, and controls that the keyboard can work.
import { box, call, note, open, seq, silence, takeNotes } from '../../test/support/activity.js';
import { accessibilityTree, announced, expect, mouse, press, stage } from '../../test/support/index.js';

const part = (player, name) => player.shadowRoot.querySelector(`[part~=${name}]`);
const buttons = async () => (await accessibilityTree()).filter((line) => line.startsWith('button'));

describe('the guide', () => {
  const template = { actions: { 'tap-instructions': note('again') } };

  it('comes and goes as the activity says, and repeats the instructions on a tap or a key', async () => {
    const player = await open(template);
    await player.run({ type: 'show-guide' });
    await player.settled();
    await mouse.click(part(player, 'guide'), 20, 20);
    await press('Enter');
    await player.run({ type: 'hide-guide' });
    await player.settled();
    expect([takeNotes(), part(player, 'guide')]).to.deep.equal(['again again', null]);
  });

  it("gives way to a page's own", async () => {
    const player = await open(template);
    player.addEventListener('scene-guide', (event) => event.preventDefault());
    await player.run({ type: 'show-guide' });
    await player.settled();
    expect(part(player, 'guide')).to.be.null;
  });
});

describe('an activity of the old format', () => {
  it('shows the words of its speech once captions are turned on', async () => {
    const say = { type: 'audio', id: silence(1), 'phrase-text': '<b>Hello</b>' };
    const player = await open({ attributes: 'controls="mute"', actions: { say } });
    void player.run('say');
    await player.advance(100);
    expect(part(player, 'caption')?.textContent.trim() ?? '').to.equal('');
    await mouse.click(part(player, 'captions-button'), 10, 10);
    await player.settled();
    expect(part(player, 'caption').textContent.trim()).to.equal('<b>Hello</b>');
  });

  it('has one button and one selection for an option whose parts all bind its click', async () => {
    const actions = { click: { on: 'click', ...call('pick'), 'unique-tag': 'question' } };
    const player = await open({
      objects: {
        option: { type: 'group', children: ['substrate', 'word'], actions },
        substrate: box({ width: 80, height: 40, actions }),
        word: { type: 'text', text: 'Cat', actions },
      },
      'scene-objects': [['option']],
      actions: { pick: seq([note('picked')]) },
    });
    await mouse.click(player, 70, 30);
    await player.settled();
    expect([takeNotes(), await buttons()]).to.deep.equal(['picked', ['button Cat']]);
  });

  it('lets a key rub what only a pointer could', async () => {
    const sand = {
      type: 'transparent',
      width: 50,
      height: 50,
      actions: { dig: { on: 'pointerover', ...note('dug') } },
    };
    const player = await open({ objects: { sand } });
    player.focus();
    await press('Tab', 'Enter', 'Space');
    expect(takeNotes()).to.equal('dug dug');
  });

  it('lets Tab take a held object to each place that it may be tested against', async () => {
    const test = (place) => ({
      type: 'test-transitions-collide',
      'transition-1': 'card',
      'transition-2': place,
      success: note(place),
    });
    const player = await open({
      objects: {
        card: box({
          transition: 'card',
          draggable: true,
          actions: { end: { on: 'drag-end', ...seq([test('left'), test('right')]) } },
        }),
        left: box({ x: 80, transition: 'left' }),
        scenery: box({ x: 120, transition: 'scenery' }),
        right: box({ x: 160, transition: 'right' }),
      },
    });
    player.focus();
    await press('Tab', 'Enter', 'Tab', 'Tab');
    expect(announced(player)).to.include('over right');
    await press('Enter');
    expect(takeNotes()).to.equal('right');
  });

  it('lets Tab visit a hidden place for a drop, if there is no other', async () => {
    const test = { type: 'test-transitions-collide', 'transition-1': 'card', 'transition-2': 'spot' };
    const player = await open({
      objects: {
        card: box({
          transition: 'card',
          draggable: true,
          actions: { end: { on: 'drag-end', ...test, success: note('there') } },
        }),
        spot: box({ x: 120, transition: 'spot', visible: false }),
      },
    });
    player.focus();
    await press('Tab', 'Enter', 'Tab', 'Enter');
    expect(takeNotes()).to.equal('there');
  });

  it('patches the type between group and transparent', async () => {
    const player = await open({
      objects: { holder: { type: 'group', children: ['inner'] }, inner: box() },
      'scene-objects': [['holder']],
    });
    for (const [type, color] of [
      ['transparent', 'white'],
      ['group', 'red'],
    ]) {
      await player.run({ type: 'set-attribute', target: 'holder', 'attr-name': 'type', 'attr-value': type });
      (await stage(player)).expect({ '10 10': color });
    }
  });
});
