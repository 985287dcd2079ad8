import {
  expect,
  expectFault,
  insert,
  mount,
  mouse,
  record,
  rejection,
  served,
  stage,
} from '../../../test/support/index.js';

const MARKUP = `<scene-painting-area id="paper" width="80" tool="pencil" color="blue" line-width="10"></scene-painting-area>
  <scene-rect id="bowl" x="100" y="50" width="50" height="40" accepts="*" drop-layout="grid" fill="silver"></scene-rect>
  <scene-rect id="card" x="90" y="10" width="20" height="20" fill="red" kind="a" draggable></scene-rect>`;
const TEMPLATE = {
  objects: {
    lamp: { type: 'rectangle', x: 140, width: 20, height: 20, fill: 0 },
    ghost: { type: 'transparent', x: 170, width: 20, height: 20, fill: 0 },
  },
  'scene-objects': ['lamp', 'ghost'],
  actions: {
    intro: { type: 'sequence-data', data: [{ type: 'start-activity' }, { type: 'pick-correct' }] },
    next: { type: 'lesson-var-provider', from: 'words', 'provider-id': 'words', variables: ['word'] },
  },
  triggers: { start: { on: 'start', action: 'intro' } },
  metadata: { autostart: true },
};
const data = { words: [{ id: 'a' }, { id: 'b' }] };

/** A player whose template and files have not arrived yet. */
function reload(more = '') {
  const player = insert(
    `<scene-player width="200" height="100" background="white" paused>${MARKUP}${more}</scene-player>`,
  ).firstChild;
  return Object.assign(player, { data, src: URL.createObjectURL(new Blob([JSON.stringify(TEMPLATE)])) });
}

describe('saved work', () => {
  it('keeps an object that was named by script', async () => {
    const player = await mount('');
    const card = Object.assign(document.createElement('scene-rect'), { objectName: 'card', x: 50 });
    player.append(card);
    const state = player.getState();
    card.x = 70;
    await player.setState(state);
    expect([player.getObject('card') === card, card.x]).to.deep.equal([true, 50]);
  });

  it('is whole after the player has left the page, and after it has come back', async () => {
    const player = reload();
    await player.ready;
    await mouse.drag(player, [100, 20], [120, 70]);
    const saved = () => [player.getState(), player.toJSON()];
    const before = saved();
    expect(before[0].drops).to.deep.equal({ card: 'bowl' });
    const { parentNode } = player;
    player.remove();
    await new Promise((resolve) => setTimeout(resolve));
    expect(saved()).to.deep.equal(before);
    parentNode.append(player);
    await player.settled();
    expect(saved()).to.deep.equal(before);
  });

  it('takes `hidden` in a native template, as in markup', async () => {
    const player = await mount('');
    const square = (x, hidden) => ({ type: 'rectangle', x, width: 20, height: 20, fill: 'red', hidden });
    await player.load({
      format: 'scene-player/1',
      objects: { a: square(0, true), b: square(30, false) },
      'scene-objects': [['a', 'b']],
    });
    (await stage(player)).expect({ '10 10': 'white', '40 10': 'red' });
  });

  it('is empty while nothing has changed', async () => {
    expect((await mount(MARKUP)).getState()).to.deep.equal({
      format: 'scene-player-state/2',
      objects: {},
      drops: {},
      variables: {},
    });
  });

  it('comes back when it is set before the files arrive, and no score repeats', async () => {
    const first = reload();
    await first.ready;
    await mouse.drag(first, [95, 15], [110, 60]);
    await mouse.drag(first, [10, 90], [60, 90]);
    await first.run({
      type: 'set-attribute',
      target: 'ghost',
      'attr-name': 'type',
      'attr-value': 'rectangle',
    });
    await first.run('next');
    first.getObject('lamp').fill = 'lime';
    const saved = JSON.stringify(first.getState());

    const second = reload(`<scene-image y="200" src="${served('lime.png', { delay: 200 })}"></scene-image>`);
    const events = record(second, 'scene-answer', 'scene-activity-start', 'scene-drop');
    await second.setState(saved);
    expect((await stage(second)).differences(await stage(first))).to.equal(0);
    expect([second.getState(), events]).to.deep.equal([JSON.parse(saved), []]);
  });

  it('opens a template that the first release wrote, with all of its objects, and plays it', async () => {
    const template = await (await fetch('/test/fixtures/template-1.json')).json();
    const player = await mount('', 'paused');
    await player.load(template);
    await player.advance(1000);
    await mouse.click(player, 20, 20);
    (await stage(player)).expect({ '20 20': 'lime', '170 30': 'blue', '110 70': 'lime' });
    expect(player.toJSON({ authored: true }).objects).to.deep.equal(template.objects);
  });

  it('opens from version 1', async () => {
    const player = reload();
    await player.setState(await (await fetch('/test/fixtures/state-1.json')).json());
    (await stage(player)).expect({ '125 70': 'red', '30 90': 'blue', '150 10': 'lime', '180 10': 'black' });
    const finishes = record(player, 'scene-activity-finish');
    await player.run('next');
    await player.run({
      type: 'set-variable',
      'var-name': 'level',
      'from-progress': [{ 'progress-property': 'level', 'action-property': 'var-value' }],
    });
    await player.run({ type: 'finish-activity' });
    expect(['round', 'word', 'level'].map((name) => player.variables.get(name))).to.deep.equal([
      2,
      { id: 'b' },
      3,
    ]);
    expect([
      finishes[0].detail.time,
      finishes[0].detail.score.mistake,
      player.getState().drops,
    ]).to.deep.equal([4000, 2, { card: 'bowl' }]);
  });

  it('undoes what has changed since, and reports an object that has gone', async () => {
    const player = await mount(MARKUP);
    const state = player.getState();
    player.getObject('card').x = 5;
    await player.setState({ ...state, objects: { gone: { x: 1 } } });
    expect(player.getObject('card').x).to.equal(90);
    expectFault('missing-reference', '"gone"');
  });

  it('is refused if it is something else', async () => {
    const player = await mount();
    for (const state of ['{', null, { format: 'scene-player-state/2' }, { format: 'scene-player-state/3' }])
      expect((await rejection(player.setState(state))).code).to.equal('bad-value');
  });
});

describe('toJSON()', () => {
  async function expectRoundTrip(player) {
    const copy = insert('<scene-player paused></scene-player>').firstChild;
    await copy.load(JSON.parse(JSON.stringify(player)));
    expect((await stage(copy)).differences(await stage(player))).to.equal(0);
    return copy;
  }

  it('loads back to the same picture, with its actions', async () => {
    const player = await mount(
      `<scene-group x="20" rotation="10" mask="90 60"><scene-text id="text-1" fill="var(--ink)">Some <i>words</i></scene-text><scene-text y="30">More</scene-text></scene-group>
       <scene-image x="150" src="test/fixtures/red-blue.png" filters="invert" origin="center" scale="2 1"></scene-image>
       <scene-rect id="a" y="70" fill="linear-gradient(red, blue)" border-radius="9 0" action-click="hop"></scene-rect><scene-rect id="a" hidden></scene-rect>
       <scene-button x="110" y="50">Go</scene-button>`,
      'style="--ink: teal" paused',
    );
    player.actions = { hop: { type: 'set-variable', 'var-name': 'hopped', 'var-value': true } };
    player.getObject('a').x = 30;
    const copy = await expectRoundTrip(player);
    await mouse.click(copy, 60, 90);
    expect(copy.variables.get('hopped')).to.be.true;
  });

  it('turns the old format into the native one', async () => {
    const player = await mount('', 'asset-base="/test/fixtures"');
    await player.load({
      objects: {
        picture: {
          type: 'image',
          src: '/red-blue.png',
          x: 60,
          y: 30,
          width: 60,
          height: 60,
          'image-size': 'cover',
          origin: { type: 'center-center' },
          highlight: true,
        },
        words: { type: 'text', text: 'Old', x: 100, y: 90 },
      },
      'scene-objects': ['picture', 'words'],
    });
    await expectRoundTrip(player);
  });
});
