import { box, seq, set, wait } from '../../../test/support/activity.js';
import { delay, expect, expectFault, insert, record, rejection, until } from '../../../test/support/index.js';
import '../../router.js';

const onClick = (action) => ({ click: { on: 'click', ...action } });
const go = (name) => ({ type: 'scene', 'scene-id': name });

const quiz = (name) => ({
  objects: {
    right: box({ actions: onClick({ type: 'pick-correct' }) }),
    wrong: box({ actions: onClick({ type: 'pick-wrong' }) }),
    end: box({
      actions: onClick({
        type: 'parallel',
        data: [
          { type: 'finish-activity' },
          { type: 'set-progress', 'var-name': name, 'var-value': true },
          go('map'),
        ],
      }),
    }),
  },
  actions: {
    start: seq([{ type: 'start-activity' }, set('lesson', name), wait(1000), set('isOpen', true)]),
    stop: seq([{ type: 'stop-activity' }, set('isStopped', true)]),
  },
  triggers: { start: { on: 'start', action: 'start' }, back: { on: 'back', action: 'stop' } },
});
const MAP = {
  objects: { flag: box() },
  actions: {
    start: {
      ...set('tick'),
      'from-progress': [{ 'progress-property': 'one', 'action-property': 'var-value' }],
    },
  },
  triggers: { start: { on: 'start', action: 'start' } },
};
const URLS = Object.fromEntries(
  Object.entries({ map: MAP, one: quiz('one'), two: quiz('two') }).map(([name, template]) => [
    name,
    URL.createObjectURL(
      new Blob([JSON.stringify({ ...template, 'scene-objects': [Object.keys(template.objects)] })]),
    ),
  ]),
);

function course(attributes = '', names = Object.keys(URLS)) {
  const routes = names.map(
    (name) => `<scene-route name="${name}" src="${URLS[name] ?? URLS.map}"></scene-route>`,
  );
  const router = insert(`<scene-router mode="memory" ${attributes}>${routes.join('')}
    <scene-player width="100" height="100" paused autostart></scene-player></scene-router>`).firstChild;
  const player = router.lastChild;
  const changes = record(router, 'scene-route-change');
  const arrive = (name) => until(() => changes.at(-1)?.detail.name === name);
  async function press(...names) {
    for (const name of names) {
      player.getObject(name).click();
      await player.advance(0);
    }
  }
  return { router, player, changes, arrive, press };
}

/** The first lesson is done, and the second is under way. */
async function halfway(attributes?) {
  const opened = course(attributes);
  const { router, player, arrive, press } = opened;
  await arrive('map');
  await router.navigate('one');
  await press('right', 'wrong', 'right', 'end');
  await arrive('map');
  await router.navigate('two');
  await press('right');
  await player.advance(600);
  return opened;
}

const gradeOf = ({ score: { raw, max, scaled } }) => [raw, max, scaled];

describe("a course's state", () => {
  it('brings back its route, its progress, the scene and the scores', async () => {
    const saved = JSON.stringify((await halfway()).router.getState());
    const { router, player, changes, arrive } = course();
    await router.setState(saved);
    expect([changes.map(({ detail }) => detail.name), gradeOf(router)]).to.deep.equal([
      ['two'],
      [2, 3, 2 / 3],
    ]);
    expect(router.getState()).to.deep.equal(JSON.parse(saved));
    await player.advance(400);
    expect(player.variables.get('isOpen')).to.be.true;
    player.back();
    await arrive('map');
    expect(player.variables.get('tick')).to.be.true;
  });

  it('takes a course that is under way back, progress and all', async () => {
    const fresh = course();
    await fresh.arrive('map');
    const { router, player } = await halfway();
    await router.setState(fresh.router.getState());
    expect([router.currentRoute.name, player.variables.get('tick'), gradeOf(router)]).to.deep.equal([
      'map',
      null,
      [0, 0, 1],
    ]);
    expect(router.getState().progress).to.deep.equal({});
  });

  it('is refused whole if it is damaged, foreign or newer', async () => {
    const { router, player } = await halfway();
    const state = router.getState();
    const scene = { ...state.scenes.two, activity: { running: { flows: 1 } } };
    for (const [given, cause] of [
      ['{"format": "scene-pl', 'cut off'],
      [{ ...state, format: 'scene-player-course/2' }, 'newer version'],
      [player.getState(), 'one scene'],
      [{ ...state, route: 'one', scores: { one: { raw: 'all' } } }, 'scores.one.raw'],
      [{ ...state, route: 'one', scenes: { two: scene } }, 'in the scene "two"'],
      [{ ...state, route: 'moon', trail: [], scenes: {}, scores: {} }, 'another course'],
    ]) {
      const { code, message } = await rejection(router.setState(given));
      expect(code).to.equal('bad-value');
      expect(message).to.include(cause);
      expect(router.getState()).to.deep.equal(state);
    }
  });

  it('opens a course that has lost its route at the start, and keeps the rest', async () => {
    const state = (await halfway()).router.getState();
    const { router, player } = course('', ['map', 'one']);
    await router.setState(state);
    expectFault('missing-reference', '"two"');
    expect([router.currentRoute.name, player.variables.get('tick'), gradeOf(router)]).to.deep.equal([
      'map',
      true,
      [1, 2, 0.5],
    ]);
  });

  it("never lets one scene's state into another", async () => {
    const { router, player } = await halfway();
    const state = player.getState();
    await router.navigate('one');
    await player.setState(state);
    expect([player.variables.get('lesson'), player.score.raw]).to.deep.equal(['one', 0]);
  });

  it('opens as this format was first written', async () => {
    const { router, player } = course();
    await router.setState(await (await fetch('/test/fixtures/course-1.json')).text());
    await player.advance(400);
    expect([router.currentRoute.name, player.variables.get('isOpen'), gradeOf(router)]).to.deep.equal([
      'two',
      true,
      [2, 3, 2 / 3],
    ]);
  });
});

describe('a course that is not saved', () => {
  it('starts each scene anew, and keeps the score of a finished one over a second look', async () => {
    const { router, player } = await halfway();
    await router.navigate('one');
    await router.navigate('two');
    expect([player.score.raw, gradeOf(router)]).to.deep.equal([0, [2, 3, 2 / 3]]);
  });
});

describe('a course with persist', () => {
  it('goes on with a lesson that was left by Back, and starts a finished one anew', async () => {
    const { router, player, arrive } = await halfway(`persist="back-${Date.now()}"`);
    player.back();
    await arrive('map');
    await router.navigate('one');
    expect(player.score.max).to.equal(0);
    await router.navigate('two');
    await player.advance(400);
    expect([
      player.score.raw,
      player.variables.get('isOpen'),
      player.variables.get('isStopped'),
    ]).to.deep.equal([1, true, undefined]);
  });

  it('comes back where it was, with no other scene shown first', async () => {
    const attributes = `persist="course-${Date.now()}"`;
    (await halfway(attributes)).router.remove();
    await delay(0);
    const { router, changes, arrive } = course(attributes);
    await arrive('two');
    expect([changes.length, gradeOf(router)]).to.deep.equal([1, [2, 3, 2 / 3]]);
  });
});
