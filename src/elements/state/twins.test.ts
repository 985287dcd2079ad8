// A play is cut at a random moment and goes on in a new player. Both get the same inputs, and must stay alike.
import fc from 'fast-check';
import {
  all,
  background,
  box,
  call,
  dialog,
  seq,
  set,
  silence,
  wait,
} from '../../../test/support/activity.js';
import { expect, insert, stage } from '../../../test/support/index.js';

const VOICE = silence(0.6);
const NAMES = ['a', 'b', 'c'];
const EVENTS = ['answer', 'activity-finish', 'progress-change', 'tween-end', 'timer-end', 'concept', 'error'];

const name = fc.constantFrom(...NAMES);
const time = fc.integer({ min: 1, max: 12 }).map((steps) => steps * 50);
const place = fc.integer({ min: 0, max: 80 });
const shaped = (parts, make) => fc.tuple(...parts).map((values) => make(...values));
const count = (id) => ({ type: 'counter', 'counter-action': 'increase', 'counter-id': id });

const leaf = fc.oneof(
  time.map(wait),
  name.map(count),
  shaped([name, place], set),
  shaped([name, place], (key, value) => ({ type: 'set-progress', 'var-name': key, 'var-value': value })),
  fc.constantFrom('pick-correct', 'pick-wrong', 'set-current-concept', 'skip').map((type) => ({ type })),
  shaped([name, place, time, fc.boolean()], (id, x, duration, yoyo) => ({
    type: 'transition',
    'transition-id': id,
    to: { x, duration: duration / 1000, yoyo, repeat: Number(yoyo) },
  })),
  shaped([name, place], (target, y) => ({
    type: 'set-attribute',
    target,
    'attr-name': 'y',
    'attr-value': y,
  })),
  shaped([name, time], (id, interval) => ({ type: 'set-timeout', id, interval, action: count('timeouts') })),
  shaped([name, time], (id, interval) => ({ type: 'set-interval', id, interval, action: 'tick' })),
  name.map((id) => ({ type: 'remove-interval', id })),
  name.map((tag) => ({ type: 'remove-flows', 'flow-tag': tag })),
  time.map((duration) => ({ type: 'audio', id: VOICE, duration: duration / 1000 })),
  fc.constant({ type: 'test-random', chance: 0.5, success: count('heads'), fail: wait(100) }),
  fc.constant({
    type: 'lesson-var-provider',
    from: 'words',
    'provider-id': 'words',
    shuffled: true,
    variables: ['word'],
    'on-end': count('ends'),
  }),
  fc.constant({ type: 'vars-var-provider', from: ['word'], 'provider-id': 'copies', variables: ['copy'] }),
  shaped([name, place], (id, x) => ({
    type: 'create-object',
    target: 'holder',
    'root-object': `made-${id}`,
    data: { [`made-${id}`]: box({ x, y: 70, fill: 0xff }) },
  })),
);

const { action } = fc.letrec((tie) => {
  const steps = fc.array(tie('action'), { minLength: 1, maxLength: 4 });
  return {
    action: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      leaf,
      steps.map((data) => seq(data)),
      steps.map((data) => all(data)),
      steps.map((data) => dialog(data, { skippable: true })),
      shaped([steps, name], (data, tag) => seq(data, { tags: [tag], 'on-interrupt': count('interrupts') })),
      shaped([steps, name], (data, tag) => seq(data, { 'unique-tag': tag })),
      steps.map((data) => background(seq(data))),
    ),
  };
});

const templates = fc.tuple(action, action, action, action).map(([start, ...clicks]) => ({
  objects: {
    ...Object.fromEntries(
      NAMES.map((id, i) => [
        id,
        box({ x: i * 30, transition: id, actions: { click: { on: 'click', ...call(`press-${id}`) } } }),
      ]),
    ),
    holder: { type: 'group', children: [] },
  },
  'scene-objects': [[...NAMES, 'holder']],
  actions: {
    start: seq([{ type: 'start-activity' }, start]),
    tick: count('ticks'),
    ...Object.fromEntries(NAMES.map((id, i) => [`press-${id}`, clicks[i]])),
  },
  triggers: { start: { on: 'start', action: 'start' } },
  metadata: { autostart: true },
}));

/** Each is a wait, and then a press on an object. */
const inputs = fc.array(fc.tuple(fc.integer({ min: 0, max: 500 }), fc.nat(8)), {
  minLength: 1,
  maxLength: 4,
});

function newPlayer(markup, seed) {
  const holder = insert(
    `<scene-player width="100" height="100" background="white" seed="${seed}" paused muted>${markup}</scene-player>`,
  );
  const player = Object.assign(holder.firstChild, {
    data: { words: [...'uvwxyz'].map((id) => ({ id, story: [id.repeat(2000)] })) },
    log: [],
  });
  for (const type of EVENTS)
    player.addEventListener(`scene-${type}`, ({ detail }) =>
      player.log.push([type, detail.name, detail.score, detail.message]),
    );
  return player;
}

async function play(player, steps, press) {
  for (const [pause, choice] of steps) {
    await player.advance(pause);
    press(player, choice);
  }
}

/** Times in a state are whole milliseconds, so places may differ by a trifle. */
const rounded = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, each) => (typeof each === 'number' ? Math.round(each * 100) / 100 : each)),
  );

/** Names the first place that differs, which a failed property would otherwise hide. */
function expectSame(got, wanted, path) {
  if (!(got && wanted && typeof got === 'object')) return expect(got, path).to.deep.equal(wanted);
  for (const key of Object.keys({ ...got, ...wanted })) expectSame(got[key], wanted[key], `${path}.${key}`);
}

async function expectTwins({ markup = '', template, press, before, cut, after }) {
  // The second has another seed, so that its chance can only come from the state.
  const [first, second] = [newPlayer(markup, 1), newPlayer(markup, 2)];
  if (template) void first.load(template);
  await first.ready;
  await play(first, before, press);
  await first.advance(cut);
  const saved = JSON.stringify(first.getState());
  if (template) void second.load(template);
  await second.setState(saved);
  expectSame(second.getState(), JSON.parse(saved), 'saved again');
  expect((await stage(second)).differences(await stage(first), 8), 'pixels at the cut').to.equal(0);
  expect(second.log, 'events of the restore').to.deep.equal([]);

  first.log = [];
  for (const player of [first, second]) {
    await play(player, after, press);
    await player.advance(700);
  }
  const [got, wanted] = [second, first].map((player) => rounded([player.log, player.getState()]));
  expectSame(got, wanted, 'at the end');
  expect((await stage(second)).differences(await stage(first), 8), 'pixels at the end').to.equal(0);
  for (const player of [first, second]) player.parentNode.remove();
}

const MARKUP = `
  <scene-rect id="a" width="20" height="20" fill="red">
    <scene-tween to="x: 60" duration="700" yoyo repeat="infinite"></scene-tween>
  </scene-rect>
  <scene-circle x="10" y="40" radius="8" fill="blue">
    <scene-tween trigger="click" to="x: 50" duration="400" delay="100"></scene-tween>
    <scene-tween trigger="previous" to="scale: 1.5; fill: green" duration="300"></scene-tween>
  </scene-circle>
  <scene-group layout="row" y="80">
    <scene-rect width="10" height="10" fill="black"></scene-rect>
    <scene-rect width="10" height="10" fill="gray"></scene-rect>
  </scene-group>
  <scene-timer id="timer" x="60" y="30" time="2" size="30" font-size="10" thickness="3"></scene-timer>
  <scene-sprite id="sprite" x="50" y="60" scale="0.4" src="/test/fixtures/red-blue.png" frame-width="10" fps="7"></scene-sprite>
  <scene-animated-svg-path id="line" x="20" y="55" path="M0 0L30 20" duration="900"></scene-animated-svg-path>`;

const SCRIPTS = [
  (player) => player.querySelector('scene-circle').click(),
  (player) => player.querySelector('scene-group').firstElementChild.tween({ width: 40 }, { duration: 600 }),
  (player) => (player.querySelector('scene-group').lastElementChild.fill = 'orange'),
  (player) => player.getObject('a').tween({ y: 20, rotation: 45 }, { duration: 500, easing: 'ease-out' }),
  (player) => player.getObject('timer').start(),
  (player) => player.getObject('timer').stop(),
  (player) => player.getObject('sprite').play(),
  (player) => player.getObject('line').play(),
  (player) => player.getObject('a').addFilter('blur', 1),
];

describe('a play that is cut, and its twin', () => {
  const cut = fc.integer({ min: 0, max: 600 });

  it('stay alike in any template', async function () {
    this.timeout(120_000);
    const press = (player, choice) => player.getObject(NAMES[choice % 3]).click();
    await fc.assert(
      fc.asyncProperty(templates, inputs, cut, inputs, (template, before, cut, after) =>
        expectTwins({ template, press, before, cut, after }),
      ),
      { seed: 15, numRuns: 25, endOnFailure: true, includeErrorInReport: true },
    );
  });

  it('stay alike in markup that scripts move', async function () {
    this.timeout(120_000);
    const press = (player, choice) => void SCRIPTS[choice](player);
    await fc.assert(
      fc.asyncProperty(inputs, cut, inputs, (before, cut, after) =>
        expectTwins({ markup: MARKUP, press, before, cut, after }),
      ),
      { seed: 15, numRuns: 12, endOnFailure: true, includeErrorInReport: true },
    );
  });
});
