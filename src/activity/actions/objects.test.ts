import '../../lesson.js';
import { box, open, seq, trace } from '../../../test/support/activity.js';
import { expect, expectFault, mount, mouse, stage } from '../../../test/support/index.js';

const NATIVE = { format: 'scene-player/1' };

describe('object actions', () => {
  it('play an object to its end, and go to a step', async () => {
    const player = await mount(
      `<scene-rect id="a"><scene-tween id="hop" trigger="manual" to="x: 40" duration="100"></scene-tween></scene-rect>
       <scene-lesson id="lesson"><scene-step name="one">1</scene-step><scene-step name="two">2</scene-step></scene-lesson>`,
      'paused',
    );
    const [a, lesson] = ['a', 'lesson'].map((name) => player.getObject(name));
    await player.run({ type: 'empty' });
    player.run(
      seq([
        { type: 'play-object', target: 'hop' },
        { type: 'go-to-step', target: 'lesson', id: 'two' },
      ]),
    );
    await player.advance(50);
    expect([a.x, lesson.step]).to.deep.equal([20, 'one']);
    await player.advance(60);
    expect([a.x, lesson.step]).to.deep.equal([40, 'two']);
  });

  it('patch with states, params and attributes', async () => {
    const states = { right: { x: 50, y: 10 }, blue: { fill: 0x0000ff } };
    const player = await open({
      objects: {
        a: box({ states, 'states-aliases': { east: 'right' } }),
        b: box({ y: 70, states }),
        ghost: { type: 'transparent', x: 150, width: 20, height: 20, states: { shown: box() } },
        label: { type: 'text', text: 'old', visible: false },
      },
    });
    const a = player.getObject('a');
    await player.run({ type: 'state', target: 'a', id: 'east' }, { y: 30 });
    expect([a.x, a.y]).to.deep.equal([50, 30]);
    await player.run(
      seq([
        { type: 'mass-state', targets: ['a', 'b'], id: 'blue' },
        { type: 'state', target: 'b', params: { x: 100 } },
        { type: 'state', target: 'ghost', id: 'shown' },
        { type: 'set-attribute', target: 'a', 'attr-name': 'scale', 'attr-value': 2 },
        { type: 'set-attribute', target: 'a', 'attr-name': 'x', 'attr-value': null },
        { type: 'set-text', target: 'label', text: 'new' },
      ]),
    );
    (await stage(player)).expect({ '85 65': 'blue', '110 80': 'blue', '160 10': 'red', '10 10': 'white' });
    expect(player.getObject('label').text).to.equal('new');
    expect(await player.run({ type: 'state', target: 'nobody', id: 'blue' })).to.equal('finished');
    expectFault('missing-reference', 'nobody');
  });

  it('show a view', async () => {
    const player = await open({
      objects: { a: box(), b: box() },
      views: { v: { objects: { b: { visible: true, x: 50 } } } },
    });
    await player.run({ type: 'show-view', id: 'v' });
    (await stage(player)).expect({ '10 10': 'white', '60 10': 'red' });
  });

  it('create copies at intervals, without waiting', async () => {
    const player = await open({ objects: { holder: { type: 'group', x: 100 } } });
    const fall = {
      type: 'transition',
      'from-params': [{ 'param-property': 'transition', 'action-property': 'transition-id' }],
      to: { y: 80, duration: 0.2 },
    };
    const data = { root: { type: 'group', children: ['dot'] }, dot: box() };
    const create = {
      type: 'create-object',
      target: 'holder',
      'root-object': 'root',
      data,
      'on-emit': fall,
      'emit-interval': 100,
      'max-count': 2,
    };
    const heights = () => [...player.getObject('holder').children].map(({ y }) => Math.round(y));
    expect(await trace(player, create, 150)).to.equal('end');
    expect(heights()).to.deep.equal([60, 20]);
    await player.advance(300);
    expect(heights()).to.deep.equal([80, 80]);
    (await stage(player)).expect({ '110 90': 'red' });
  });

  it('propagate lesson data over a grid', async () => {
    const grid = {
      type: 'propagate',
      width: 100,
      height: 100,
      'el-width': 40,
      'el-height': 40,
      el: [{ name: 'cell-{id}', data: box({ dx: 1, dy: 0 }) }],
    };
    const player = await open({
      objects: { grid },
      options: { data: { items: [...'abc'].map((id) => ({ id })) } },
    });
    await player.run({ type: 'propagate-objects', id: 'grid', from: 'items' });
    const places = [...'abc'].map((id) => player.getObject(`cell-${id}`)).map(({ x, y }) => [x, y]);
    expect(places).to.deep.equal([
      [6, 5],
      [56, 5],
      [6, 55],
    ]);
  });

  it('draw, interrupt and clear a path', async () => {
    const player = await open({
      objects: {
        line: {
          type: 'animated-svg-path',
          path: 'M0 50L200 50',
          stroke: 'red',
          'stroke-width': 10,
          duration: 400,
        },
      },
    });
    const play = { type: 'path-animation', target: 'line', state: 'play', tags: ['t'] };
    expect(await trace(player, play, 500)).to.equal('end@400');
    (await stage(player)).expect({ '180 50': 'red' });
    await player.run({ ...play, state: 'reset' });
    expect((await stage(player)).boxOf()).to.equal(undefined);
    await trace(player, play, 200);
    (await stage(player)).expect({ '20 50': 'red', '180 50': 'white' });
    expect(await trace(player, { type: 'remove-flows', 'flow-tag': 't' })).to.include('halted');
    // A path that is stopped shows all of itself at once.
    (await stage(player)).expect({ '180 50': 'red' });
  });

  it('erase a painting', async () => {
    const player = await open({
      ...NATIVE,
      objects: { paper: { type: 'painting-area', width: 200, height: 100, color: 'red' } },
    });
    await mouse.drag(player, [20, 50], [100, 50]);
    expect((await stage(player)).boxOf()).not.to.equal(undefined);
    await player.run({ type: 'clear-painting-area', target: 'paper' });
    expect((await stage(player)).boxOf()).to.equal(undefined);
  });

  it('work controls, by name or by transition key', async () => {
    const player = await open({
      objects: {
        light: { type: 'traffic-light' },
        score: { type: 'counter', transition: 'points', 'init-value': 4 },
        clock: { type: 'timer', time: 5 },
        bar: { type: 'sound-bar' },
      },
    });
    for (const [action, name, props] of [
      [{ type: 'set-traffic-light', target: 'light', value: 'green' }, 'light', { color: 'green' }],
      [{ type: 'counter-inc', target: 'points' }, 'score', { value: 5 }],
      [{ type: 'counter-inc', target: 'score' }, 'score', { value: 6 }],
      [{ type: 'timer-start', target: 'clock' }, 'clock', { running: true }],
      [{ type: 'timer-reset', target: 'clock' }, 'clock', { running: false }],
      [{ type: 'component-action', target: 'bar', action: 'activate' }, 'bar', { active: true }],
      [{ type: 'component-action', target: 'bar', action: 'deactivate' }, 'bar', { active: false }],
    ]) {
      expect(await player.run(action)).to.equal('finished');
      for (const [key, value] of Object.entries(props))
        expect(player.getObject(name)[key], action.type).to.equal(value);
    }
  });
});
