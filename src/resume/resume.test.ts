import fc from 'fast-check';
import {
  box,
  call,
  later,
  note,
  open,
  seq,
  set,
  silence,
  takeNotes,
  wait,
} from '../../test/support/activity.js';
import {
  create,
  expect,
  expectFault,
  insert,
  mount,
  mouse,
  record,
  rejection,
  served,
  stage,
  takeFaults,
  until,
} from '../../test/support/index.js';
import { createWrapper, defineAction, defineComponent, pixi } from '../index.js';

const copy = (value) => JSON.parse(JSON.stringify(value));
const urlOf = (template) => URL.createObjectURL(new Blob([JSON.stringify(template)]));
const bare = (attributes = '') =>
  insert(`<scene-player width="200" height="100" paused autostart ${attributes}></scene-player>`).firstChild;

const lesson = (steps, more) => ({
  objects: { card: box({ transition: 'card' }) },
  'scene-objects': [['card']],
  actions: { intro: seq(steps) },
  triggers: { start: { on: 'start', action: 'intro' } },
  ...more,
});
const glide = { type: 'transition', 'transition-id': 'card', to: { x: 100, duration: 1 } };
const LESSON = lesson([
  { type: 'start-activity' },
  set('round', 1),
  { type: 'pick-wrong' },
  glide,
  wait(500),
  set('round', 2),
]);

async function resumed(template, state, options) {
  const player = bare();
  void player.load(template, options);
  await player.setState(copy(state));
  return player;
}

async function stateAt(time, template = LESSON, options?) {
  const player = await open({ ...template, options });
  await player.advance(time);
  return player.getState();
}

describe('a resume', () => {
  it('goes on in the middle of a sentence, with its caption', async () => {
    const speech = { type: 'audio', id: silence(2), 'phrase-text': 'Listen to this' };
    const template = lesson([speech, set('done', true)]);
    const player = await resumed(template, await stateAt(1500, template));
    player.captions = true;
    await player.advance(490);
    const caption = () => player.shadowRoot.querySelector('[part=caption]')?.textContent.trim() ?? '';
    expect([caption(), player.variables.get('done')]).to.deep.equal(['Listen to this', undefined]);
    await player.advance(20);
    expect([caption(), player.variables.get('done')]).to.deep.equal(['', true]);
  });

  it("starts a page's action again if it was waiting for a promise", async () => {
    const answers = [];
    defineAction('ask-the-server', () => new Promise((resolve) => answers.push(resolve)));
    const template = lesson([{ type: 'ask-the-server' }, set('done', true)]);
    const player = await resumed(template, await stateAt(100, template));
    expect(answers).to.have.length(2);
    answers[1]();
    await player.advance(0);
    expect(player.variables.get('done')).to.be.true;
  });

  it('names large items of lesson data in place of holding them', async () => {
    const data = { words: ['a', 'b'].map((id) => ({ id, story: [id.repeat(50_000)] })) };
    const template = lesson([
      { type: 'lesson-var-provider', from: 'words', 'provider-id': 'words', variables: ['word'] },
      { type: 'vars-var-provider', from: ['word'], 'provider-id': 'copies', variables: ['copy'] },
    ]);
    const state = await stateAt(0, template, { data });
    expect(JSON.stringify(state).length).to.be.below(1500);
    const player = await resumed(template, state, { data: { words: copy(data.words).reverse() } });
    expect(['word', 'copy'].map(player.variables.get)).to.deep.equal([
      data.words[0],
      { ...data.words[0], id: 'word' },
    ]);
  });

  it('stays small when an action calls itself for ever', async () => {
    const template = lesson([call('idle')]);
    template.actions.idle = seq([wait(10), call('idle')]);
    const [early, late] = [await stateAt(500, template), await stateAt(5000, template)];
    expect(JSON.stringify(late).length).to.be.closeTo(JSON.stringify(early).length, 20);
  });

  it('brings back what a component keeps beside its props', async () => {
    defineComponent({
      componentType: 'tally',
      defaultProps: {},
      create({ objectName: name, type }, { keep }) {
        let count = 0;
        keep({ save: () => count || undefined, restore: (saved) => (count = saved) });
        return createWrapper({ name, type, object: new pixi.Container(), add: () => ++count });
      },
    });
    const [first, second] = [
      await mount('<scene-tally></scene-tally>'),
      await mount('<scene-tally></scene-tally>'),
    ];
    const empty = first.getState();
    first.firstChild.add();
    await second.setState(first.getState());
    await first.setState(empty);
    expect([first.firstChild.add(), second.firstChild.add()]).to.deep.equal([1, 2]);
  });

  it('is the state while its template loads, and outlasts a load that fails', async () => {
    const [state, player] = [await stateAt(500), bare()];
    player.src = served('', { failures: 1, delay: 50 });
    const applying = player.setState(state);
    expect(player.getState()).to.deep.equal(state);
    await applying;
    await rejection(player.ready);
    expectFault('asset');
    expect(player.getState()).to.deep.equal(state);
    await player.load(LESSON);
    expect(player.getObject('card').x).to.equal(50);
  });

  it('leaves alone an object that a script has added since', async () => {
    const player = await mount('<scene-rect id="a"></scene-rect>');
    const state = player.getState();
    const src = '/test/fixtures/lime.png';
    const image = player.appendChild(create('scene-image', { id: 'late', src, x: 40 }));
    await player.setState(state);
    expect([image.src, image.x]).to.deep.equal([src, 40]);
  });

  it('stops a tween that has begun since, and rewinds one that was under way', async () => {
    const player = await mount('<scene-rect id="a"></scene-rect>', 'paused');
    const [rect, still] = [player.firstChild, player.getState()];
    rect.tween({ x: 100 }, { duration: 1000, easing: 'linear' });
    await player.advance(300);
    const moving = player.getState();
    await player.advance(400);
    await player.setState(moving);
    await player.advance(100);
    expect(rect.x).to.be.closeTo(40, 0.01);
    await player.setState(still);
    await player.advance(1000);
    expect(rect.x).to.equal(0);
  });

  it("does not give the player's first progress again to the next template", async () => {
    const player = Object.assign(bare(), { progress: { stars: 0 } });
    await player.load(lesson([{ type: 'set-progress', 'var-name': 'stars', 'var-value': 3 }]));
    const read = note('', { 'from-progress': [{ 'progress-property': 'stars', 'action-property': 'text' }] });
    takeNotes();
    player.src = urlOf(lesson([read]));
    expect(await later(player, 0)).to.equal('3');
  });
});

describe('a resume in a scene that has been edited', () => {
  it('goes on after the step that it was in, wherever that now is', async () => {
    const steps = LESSON.actions.intro.data;
    const player = await resumed(lesson([set('added', 1), ...steps, set('last', 1)]), await stateAt(500));
    await player.advance(1100);
    expect(['added', 'round', 'last'].map(player.variables.get)).to.deep.equal([undefined, 2, 1]);
    expect([player.getObject('card').x, player.score.mistake]).to.deep.equal([100, 1]);
  });

  it('puts a card in its zone, wherever that now is, and reports what has gone', async () => {
    const scene = (x, more = '') => `${more}
      <scene-rect id="bowl" x="${x}" y="50" width="40" height="40" accepts="*" fill="silver"></scene-rect>
      <scene-rect id="card" width="20" height="20" fill="red" kind="a" draggable></scene-rect>`;
    const first = await mount(scene(50, '<scene-rect id="old" width="0"></scene-rect>'));
    first.getObject('old').x = 1;
    await mouse.drag(first, [10, 10], [70, 70]);
    const second = await mount(scene(150));
    await second.setState(first.getState());
    (await stage(second)).expect({ '170 70': 'red', '70 70': 'white' });
    expectFault('missing-reference', '"old"');
  });

  it('finds an unnamed object after another has been put before it', async () => {
    const [red, blue] = ['red', 'blue'].map((fill) => `<scene-rect fill="${fill}"></scene-rect>`);
    const [first, second] = [await mount(red), await mount(blue + red)];
    first.firstChild.x = 30;
    await second.setState(first.getState());
    expect([...second.children].map(({ x }) => x)).to.deep.equal([0, 30]);
  });
});

describe('a state that is refused', () => {
  it('has its cause named, and changes nothing', async () => {
    const state = await stateAt(500);
    const other = { objects: { moon: box(), star: box() }, actions: { rise: seq([set('a', 1)]) } };
    const player = await resumed(LESSON, await stateAt(200));
    const before = player.getState();
    for (const [given, cause] of [
      [{ format: 'scene-player-state/1', objects: 'junk', variables: [1] }, 'objects is "junk"'],
      [{ ...state, format: 'scene-player-state/3' }, 'newer version'],
      [JSON.stringify(state).slice(0, -9), 'cut off'],
      [{ ...state, objects: { card: { x: 'far' } } }, 'objects.card.x'],
      [{ ...state, activity: { ...state.activity, running: { flows: 3 } } }, 'activity.running.flows'],
      [{ format: 'scene-player-course/1' }, "not a state from a player's"],
      [await stateAt(0, other), 'another scene'],
    ]) {
      const { code, message } = await rejection(player.setState(given));
      expect(code).to.equal('bad-value');
      expect(message).to.include(cause);
      expect(player.getState()).to.deep.equal(before);
    }
  });

  it('changes nothing, whichever part is damaged, and one that is taken plays on', async function () {
    this.timeout(120_000);
    const state = await stateAt(500);
    const paths = [[]];
    const at = (root, path) => path.reduce((part, key) => part[key], root);
    for (const path of paths) {
      const part = at(state, path);
      if (typeof part === 'object') paths.push(...Object.keys(part ?? {}).map((key) => [...path, key]));
    }
    const junk = fc.constantFrom(undefined, null, -1, 0, 2, 1e300, '', 'junk', true, [], [[]], {}, { $: [] });
    const player = await resumed(LESSON, state);
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...paths.slice(1)), junk, async (path, value) => {
        const damaged = copy(state);
        at(damaged, path.slice(0, -1))[path.at(-1)] = value;
        const error = await player.setState(damaged).catch((reason) => reason);
        if (error) expect([error.code, player.getState()], error.message).to.deep.equal(['bad-value', state]);
        else {
          await player.advance(1200);
          await player.setState(state);
        }
        takeFaults();
      }),
      { seed: 15, numRuns: 120, endOnFailure: true, includeErrorInReport: true },
    );
  });
});

describe('scene-state-change', () => {
  it('fires once for a burst of changes, and not for the passing of time', async () => {
    const player = await mount(
      '<scene-rect></scene-rect><scene-rect><scene-tween to="x: 9" repeat="infinite"></scene-tween></scene-rect>',
    );
    const events = record(player, 'scene-state-change');
    for (let x = 1; x <= 5; x++) player.firstChild.x = x;
    await until(() => events.length);
    await player.advance(3000);
    await new Promise((resolve) => setTimeout(resolve, 400));
    expect(events).to.have.length(1);
  });
});

describe('the score', () => {
  const [ask, right, wrong] = ['set-current-concept', 'pick-correct', 'pick-wrong'].map((type) => ({ type }));
  for (const [name, steps, wanted] of [
    ['1 if nothing was asked', [], [0, 0, 1]],
    ['0 if all was wrong', [ask, wrong, wrong, ask, wrong], [0, 2, 0]],
    ['the share that was right at the first attempt', [ask, wrong, right, ask, right, right], [1, 2, 0.5]],
    [
      'by right answers, where no concept marks a question',
      [wrong, right, right, right, right],
      [3, 4, 0.75],
    ],
  ]) {
    it(`is ${name}`, async () => {
      const player = await open();
      await player.run(seq([{ type: 'start-activity' }, ...steps]));
      const { raw, max, scaled } = player.score;
      expect([raw, max, scaled]).to.deep.equal(wanted);
    });
  }
});
