import {
  expect,
  expectBox,
  expectFault,
  mount,
  mouse,
  rejection,
  stage,
  takeFaults,
} from '../../../test/support/index.js';

const box = (x, y, more) => ({ type: 'rectangle', x, y, width: 20, height: 20, fill: 0xff0000, ...more });
/** Appends some params to the variable `log`. */
const note = (on, ...params) => ({
  on,
  type: 'set-variable',
  'var-name': 'log',
  'pick-event-param': params,
  'from-expression': [
    {
      'action-property': 'var-value',
      expression: ['str', '@log', on, ...params.flatMap((name) => [' ', `#${name}`]), ';'],
    },
  ],
});

async function play(objects, more = {}, options) {
  const player = await mount('', 'paused');
  const children = Object.values(objects).flatMap((object) => object.children ?? object.el ?? []);
  await player.load(
    { objects, 'scene-objects': Object.keys(objects).filter((name) => !children.includes(name)), ...more },
    options,
  );
  const patch = (target, params) => player.run({ type: 'state', target, params });
  return { player, patch, log: () => player.variables.get('log') };
}

describe('bindings', () => {
  it('take clicks through scenery, and bubble to groups', async () => {
    const { player, log } = await play({
      group: {
        type: 'group',
        children: ['inner'],
        actions: { a: { ...note('click'), 'from-expression': [], 'var-value': 'group' } },
      },
      inner: box(0, 0),
      bush: box(0, 0),
    });
    await mouse.click(player, 5, 5);
    expect(log()).to.equal('group');
  });

  it('follow a drag, with its axis, its opacity and what it meets', async () => {
    const actions = {
      a: note('drag-start'),
      b: note('drag-end', 'collided-object-name'),
      c: { on: 'drag-move', type: 'empty', options: { 'restrict-y': true } },
    };
    for (const on of ['collide-enter', 'collide-leave'])
      actions[on] = { ...note(on, 'transition-name'), test: ['#bin-\\d+'] };
    const { player, log } = await play({
      first: box(50, 0, { transition: 'bin-1' }),
      other: box(100, 0, { transition: 'bin-x' }),
      card: box(0, 0, { opacity: 0.5, draggable: {}, 'collidable?': true, actions }),
    });
    await mouse.move(player, 5, 5);
    await mouse.down();
    await mouse.move(player, 55, 15);
    expect(player.getObject('card')).to.include({ opacity: 0.9, x: 50, y: 0 });
    await mouse.move(player, 105, 15);
    await mouse.up();
    expect([log(), player.getObject('card').opacity]).to.deep.equal([
      'drag-start;collide-enter bin-1;collide-leave bin-1;drag-end bin-x;',
      0.5,
    ]);
  });

  it('report overlapping bounds without a drag', async () => {
    const enter = { ...note('collide-enter', 'target'), test: ['wall'], 'collision-type': 'bounds' };
    const { player, log } = await play({
      brick: box(100, 0, { transition: 'wall' }),
      ball: box(0, 0, { 'collidable?': true, actions: { enter } }),
    });
    player.run({ type: 'transition', 'transition-id': 'ball', to: { x: 180, duration: 1 } });
    await player.advance(1000);
    expect(log()).to.equal('collide-enter brick;');
  });

  it('drop on a highlighted placeholder, and jump back elsewhere', async () => {
    const { player, log } = await play({
      slot: box(100, 0),
      card: box(0, 0, {
        'drag-n-drop': { placeholders: [{ id: 'slot' }] },
        actions: { a: note('drop', 'object-name') },
      }),
    });
    await mouse.drag(player, [5, 5], [50, 50]);
    expect(player.getObject('card').x).to.equal(0);
    await mouse.move(player, 5, 5);
    await mouse.down();
    await mouse.move(player, 95, 5);
    expect(player.getObject('slot').filters[0].name).to.equal('glow');
    await mouse.up();
    expect([log(), player.getObject('slot').filters]).to.deep.equal(['drop card;', []]);
  });

  it('take clicks on the chunks of a text', async () => {
    const chunks = [
      { start: 0, end: 2 },
      { start: 3, end: 5, actions: { a: note('click') } },
    ];
    const { player, log } = await play({
      words: { type: 'text', text: 'HH HH', width: 200, 'vertical-align': 'top', chunks },
    });
    for (const index of [0, 1]) {
      const { x, y, height } = player.getObject('words').getChunkBounds(index);
      await mouse.click(player, x + 5, y + height / 2);
    }
    expect(log()).to.equal('click;');
  });
});

describe('patches', () => {
  it('change a type in place, keeping the name, the depth and what came before', async () => {
    const { player, patch } = await play({
      it: box(0, 0, { type: 'transparent' }),
      top: box(40, 0, { fill: 0 }),
    });
    await patch('it', { x: 30, fill: 'blue' });
    await patch('it', { type: 'rectangle' });
    (await stage(player)).expect({ '35 5': 'blue', '45 5': 'black' });
    expect(player.getObject('it').localName).to.equal('scene-rect');
  });

  it('scale an image about its origin, and set a position that ignores it', async () => {
    const { player, patch } = await play({
      it: {
        type: 'image',
        src: '/test/fixtures/lime.png',
        x: 100,
        y: 50,
        width: 40,
        height: 20,
        origin: { type: 'center-center' },
      },
    });
    await patch('it', { scale: 2 });
    expectBox(player.getObject('it').getBounds(), [60, 30, 80, 40]);
    await patch('it', { x: 10, 'scale-y': 1 });
    expectBox(player.getObject('it').getBounds(), [10, 40, 80, 20]);
  });

  it('switch one effect at a time, and move children', async () => {
    const { player, patch } = await play({
      group: { type: 'group', x: 50, children: ['a'] },
      a: box(0, 0),
      b: box(0, 30),
    });
    await patch('a', { highlight: true, filter: 'grayscale' });
    await patch('a', { highlight: false });
    await patch('group', { children: ['b'] });
    (await stage(player)).expect({ '5 5': [85, 85, 85], '55 35': 'red', '55 5': 'white' });
  });
});

describe('objects that make others', () => {
  it('fill a matrix, and patch all its copies', async () => {
    const { player, patch } = await play({
      grid: { type: 'matrix', el: 'cell', width: 90, height: 60, dx: 30, dy: 30, skip: [1, 0], max: 4 },
      cell: box(0, 0),
    });
    await patch('cell', { fill: 'blue' });
    await patch('cell-3', { fill: 'lime' });
    (await stage(player)).expect({
      '5 5': 'blue',
      '35 5': 'white',
      '65 5': 'blue',
      '5 35': 'blue',
      '35 35': 'lime',
      '65 35': 'white',
    });
  });

  it('come from fragments, which win', async () => {
    const fragments = {
      extra: { objects: { a: box(0, 0, { fill: 255 }), b: box(50, 0) }, 'scene-objects': [['b']] },
    };
    const { player } = await play({ a: box(0, 0) }, { templates: ['extra', 'unknown'] }, { fragments });
    (await stage(player)).expect({ '5 5': 'blue', '55 5': 'red' });
  });
});

describe('an untrusted template', () => {
  const chain = (length, copies) =>
    Object.fromEntries(
      Array.from({ length }, (_, i) => [
        `n${i}`,
        { type: 'group', children: Array(copies).fill(`n${i + 1}`) },
      ]),
    );
  const bombs = {
    'groups that double': chain(40, 2),
    'deep nesting': chain(70, 1),
    'a huge matrix': { n0: { type: 'matrix', el: 'a', width: 1e9, height: 1e9, dx: 1, dy: 1 }, a: box(0, 0) },
    'a matrix of itself': { n0: { type: 'matrix', el: 'n0', width: 2, dx: 1 } },
    'over 20 MB': { n0: { type: 'text', text: 'x'.repeat(21 * 2 ** 20) } },
  };
  for (const [name, objects] of Object.entries(bombs)) {
    it(`is refused for ${name}, and the old scene plays on`, async () => {
      const { player, patch } = await play({ it: box(0, 0) });
      expect((await rejection(player.load({ objects, 'scene-objects': ['n0'] }))).code).to.equal('limit');
      await patch('it', { x: 50 });
      (await stage(player)).expect({ '55 5': 'red' });
      expectFault('limit');
    });
  }

  const loops = {
    'calls itself': { type: 'action', id: 'loop' },
    'loops in a sequence': { type: 'sequence', data: ['loop'] },
    forks: { type: 'parallel', data: ['loop', 'loop'] },
  };
  for (const [name, loop] of Object.entries(loops)) {
    it(`is stopped when an action ${name}`, async () => {
      const { player } = await play({}, { actions: { loop } });
      expect(await player.run('loop')).to.equal('halted');
      await player.settled();
      expectFault('limit', '100,000');
    });
  }

  it('reaches no prototype and no member of the DOM', async () => {
    const { player, patch } = await play({ it: { type: 'text', text: 'a' } });
    for (const path of ['__proto__.polluted', 'constructor.prototype.polluted']) {
      await player.run({ type: 'empty', 'from-expression': [{ expression: 1, 'action-property': path }] });
    }
    await patch('it', JSON.parse('{"innerHTML": "<b></b>", "__proto__": {"polluted": 1}}'));
    for (const action of ['remove', 'insertAdjacentHTML', 'constructor'])
      await player.run({ type: 'component-action', target: 'it', action });
    await player.run({
      type: 'set-variable',
      'var-name': 'leak',
      'from-expression': [{ expression: ['.', {}, 'constructor'], 'action-property': 'var-value' }],
    });
    expect([{}.polluted, player.getObject('it').innerHTML, player.variables.get('leak')]).to.deep.equal([
      undefined,
      '',
      null,
    ]);
    await player.settled();
    expect(takeFaults().map(({ code }) => code)).to.deep.equal(Array(3).fill('missing-reference'));
  });
});
