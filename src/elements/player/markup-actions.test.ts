import { expect, expectFault, mount, mouse, press, record, until } from '../../../test/support/index.js';
import { defineAction } from '../../index.js';

const count = { type: 'counter', 'counter-id': 'n', 'counter-action': 'increase' };
const script = (data) => `<script type="application/json">${JSON.stringify(data)}</script>`;

describe('actions in markup', () => {
  it('come from a child script, start by themselves, and run on a click or a key', async () => {
    const player =
      await mount(`<scene-group label="Go" action-click="count"><scene-rect></scene-rect></scene-group>
      ${script({ actions: { count }, triggers: [{ on: 'start', action: 'count' }] })}`);
    expect(player.variables.get('n')).to.equal(1);
    await mouse.click(player, 5, 5);
    await press('Enter');
    expect(player.variables.get('n')).to.equal(3);
  });

  it('come from a property, get the details of a drop, and move tags', async () => {
    const player = await mount(
      '<scene-rect id="bin" x="100" accepts="*"></scene-rect><scene-rect id="card" width="20" draggable action-drop="note"></scene-rect>',
    );
    player.actions = {
      note: {
        type: 'set-attribute',
        'attr-name': 'opacity',
        'attr-value': 0.5,
        'from-params': [{ 'param-property': 'zone', 'action-property': 'target' }],
      },
    };
    await player.settled();
    await mouse.drag(player, [5, 5], [150, 50]);
    expect(player.getObject('bin').opacity).to.equal(0.5);
  });

  it('keep variables that were set before the interpreter loaded', async () => {
    const player = await mount();
    player.variables.set('n', 4);
    expect([await player.run(count), player.variables.get('n')]).to.deep.equal(['finished', 5]);
  });

  it('report a broken script', async () => {
    await mount('<script type="application/json">{"actions": </script>');
    expectFault('bad-template', '<script>');
  });
});

describe('defineAction', () => {
  it('adds a type that is awaited, gets params and is told of an interruption', async () => {
    const log = [];
    defineAction('wave', async ({ times }, { params, clock, signal, run }) => {
      signal.addEventListener('abort', () => log.push('interrupted'));
      await new Promise((resolve) => clock.after(100, resolve));
      log.push(times, params.hand, await run(count));
    });
    const player = await mount('', 'paused');
    const done = player.run(
      {
        type: 'sequence-data',
        data: [
          { type: 'wave', times: 2 },
          { type: 'wave', tags: ['second'] },
        ],
      },
      { hand: 'left' },
    );
    await player.advance(150);
    await player.run({ type: 'remove-flows', 'flow-tag': 'second' });
    expect([log, await done]).to.deep.equal([[2, 'left', 'finished', 'interrupted'], 'halted']);
    expect(() => defineAction('wave', () => {})).to.throw(/taken/);
  });

  it('has a type that throws reported, and goes on', async () => {
    defineAction('trip', () => Promise.reject(new Error('ouch')));
    const player = await mount();
    expect(await player.run({ type: 'trip' })).to.equal('finished');
    await player.settled();
    expectFault('component', 'ouch');
  });
});

describe('the start and the end of a template', () => {
  const TEMPLATE = {
    actions: { count, finish: { type: 'finish-activity' } },
    triggers: {
      a: { on: 'start', action: 'count' },
      b: { on: 'back', action: 'count' },
      c: { on: 'swipe-left', action: 'count' },
    },
  };
  const part = (player, name) => player.shadowRoot.querySelector(`[part~="${name}-button"]`);

  it('waits for the Start button, unless the player has autostart', async () => {
    const player = await mount();
    await player.load(TEMPLATE);
    expect(player.variables.get('n')).to.be.undefined;
    await mouse.click(part(player, 'start'), 20, 20);
    await until(() => player.variables.get('n') === 1);
    player.autostart = true;
    await player.load(TEMPLATE);
    expect([player.variables.get('n'), part(player, 'start')]).to.deep.equal([1, null]);
  });

  it('hears swipes and the Back button', async () => {
    const player = await mount('', 'autostart controls="back"');
    await player.load(TEMPLATE);
    const exits = record(player, 'scene-navigate');
    await mouse.drag(player, [190, 10], [10, 30]);
    await mouse.click(part(player, 'back'), 15, 15);
    expect([player.variables.get('n'), exits[0].detail.to]).to.deep.equal([3, 'back']);
  });

  it('halts what the old scene was doing', async () => {
    const player = await mount('', 'paused');
    await player.load({});
    const waiting = player.run({ type: 'sequence-data', data: [{ type: 'empty', duration: 100 }, count] });
    await player.load({});
    await player.advance(200);
    expect([await waiting, player.variables.get('n')]).to.deep.equal(['halted', undefined]);
  });

  it('lets go of its files when its player leaves the page', async () => {
    const player = await mount();
    const src = '/test/fixtures/lime.png?preloaded';
    await player.load({
      assets: [{ url: src, type: 'image' }],
      objects: { a: { type: 'image', src } },
      'scene-objects': ['a'],
    });
    const { texture } = player.app.stage.children[0];
    player.remove();
    await until(() => texture.destroyed);
  });

  it('starts when a player that loaded it out of the page joins one', async () => {
    const player = await mount('', 'autostart');
    const { parentNode } = player;
    player.remove();
    await player.load(TEMPLATE);
    parentNode.append(player);
    await until(() => player.variables.get('n') === 1);
  });
});
